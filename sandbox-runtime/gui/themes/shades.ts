/** Three strong blues, for buttons with light text: `buttonColor: [sg.YELLOWS[0], sg.BLUES[0]]`. */
export const BLUES = ['#12307a', '#1747a6', '#1d5fc4'] as const;
/** Three strong greens, for buttons with light text. */
export const GREENS = ['#0f5132', '#146c3a', '#3a6b12'] as const;
/** Three strong purples, for buttons with light text. */
export const PURPLES = ['#46166b', '#5b21a8', '#7a2a96'] as const;
/** Two light yellows, for text on a strong colour. */
export const YELLOWS = ['#fff176', '#ffe89a'] as const;
/** Three light tans, for backgrounds behind dark text. */
export const TANS = ['#fdf3da', '#f3e3bf', '#e4cfa3'] as const;
