/** A program that prints each event as JSON, after running `answer`. */
export const eventLoop = (layout: string, { options = '{}', setup = '', answer = '' } = {}) => `
  const window = sg.Window('Main', ${layout}, ${options});
  ${setup}
  while (true) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED) break;
    console.log(JSON.stringify(event));
    ${answer}
  }`;
