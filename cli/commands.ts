interface Command {
  usage: string;
  about: string;
  /** Loaded on demand, so that `run` does not wait for the web server's code. */
  load(): Promise<{ run(args: string[]): Promise<number> }>;
}

export const COMMANDS: Record<string, Command> = {
  run: {
    usage: 'FILE [--actions FILE] [--call NAME [--args JSON]] [--seed N]',
    about: 'Run a program without a browser, and print what it prints.',
    load: () => import('./run'),
  },
};
