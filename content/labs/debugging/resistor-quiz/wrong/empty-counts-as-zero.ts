import * as sg from 'simplegui';

const COLOURS =
  'black brown red orange yellow green blue violet grey white'.split(' ');

function isRight(answer: unknown, expected: unknown): boolean {
  return answer === expected;
}

/**
 * Asks for the digit of each colour in turn, then prints the score.
 *
 * @param questions The colours to ask about.
 */
export async function resistorQuiz(questions: string[]): Promise<void> {
  const window = sg.Window('Resistor quiz', [
    [sg.Text('', { key: '-QUESTION-', size: 24 })],
    [
      sg.Input({ key: '-ANSWER-', size: 6 }),
      sg.Button('Answer', { bindReturnKey: true }),
    ],
  ]);
  let score = 0;

  for (const colour of questions) {
    window['-QUESTION-'].update(`Which digit is ${colour}?`);
    window['-ANSWER-'].update('');
    const digit = COLOURS.indexOf(colour);

    const [event] = await window.read();
    if (event === sg.WIN_CLOSED) break;
    const answer = window['-ANSWER-'].get().trim();

    if (isRight(Number(answer), digit)) {
      score += 1;
      console.log('Right');
    } else {
      console.log(`No, ${colour} is ${digit}`);
    }
  }

  window.close();
  console.log(`Score: ${score} of ${questions.length}`);
}

// Expected feedback: expected "No, black is 0" to be printed, but the program printed "Right"
