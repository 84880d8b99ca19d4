import { check } from 'guilab/check';

export default [
  check('The words change and the typing stays', async ({ run }) => {
    const app = await run();
    const window = app.window('Library card');
    await window.input('Name').type('Sam');
    await window.radio('Español').click();
    window.expectTitle('Carné de biblioteca');
    window.input('Nombre').expectText('Sam');
    await window.click('Solicitar');
    app.expectPrinted('¡Hola, Sam!');
  }),
];
