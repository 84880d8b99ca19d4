interface Command {
  usage: string;
  about: string;
  /** Loaded on demand, so that `run` does not wait for the web server's code. */
  load(): Promise<{ run(args: string[]): Promise<number> }>;
}

export const COMMANDS: Record<string, Command> = {
  serve: {
    usage: '[--port N] [--host H] [--data DIR] [--content DIR] [--demo]',
    about: 'Serve the site: on port 3000 of this machine only, with its data in ./guilab-data, unless told otherwise.',
    load: () => import('./serve'),
  },
  run: {
    usage: 'FILE [--actions FILE] [--call NAME [--args JSON]] [--seed N]',
    about: 'Run a program without a browser, and print what it prints.',
    load: () => import('./run'),
  },
  check: {
    usage: 'LAB/EXERCISE FILE [--json] [--content DIR] [--seed N]',
    about: 'Grade a file exactly as Submit does.',
    load: () => import('./check'),
  },
  verify: {
    usage: '[DIR] [--seed N]',
    about: 'Check content: pages, links and types, and that solutions pass while starters and wrong answers fail.',
    load: () => import('./verify'),
  },
  new: {
    usage: 'recipe CHAPTER/NAME | lab NAME | exercise LAB/NAME | guide NAME  [--content DIR]',
    about: 'Start a page of your own from one that works.',
    load: () => import('./new'),
  },
  export: {
    usage: 'FILE [--out FILE] [--title TEXT] [--call NAME [--args JSON]]',
    about: 'Save a program as one HTML file that runs offline.',
    load: () => import('./export'),
  },
  roster: {
    usage: 'FILE [--columns LIST [--header-line N]]',
    about: 'Print a roster as it would be imported, and name the lines that would be left out.',
    load: () => import('./roster'),
  },
  'reset-password': {
    usage: 'EMAIL [--data DIR]',
    about: 'Print a link with which the owner of an account can choose a new password.',
    load: () => import('./reset-password'),
  },
  backup: {
    usage: 'FILE [--data DIR]',
    about: 'Copy the site’s SQLite data to a new file. The site can go on running.',
    load: () => import('./backup'),
  },
  restore: {
    usage: 'FILE [--data DIR]',
    about: 'Put a backup in place of the site’s SQLite data, which is kept beside it. Stop the site first.',
    load: () => import('./restore'),
  },
};
