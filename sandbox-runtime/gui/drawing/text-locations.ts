/** For `drawText`: the middle of the text goes on the point. */
export const TEXT_LOCATION_CENTER = 'center';
/** For `drawText`: the middle of the text's top edge goes on the point. */
export const TEXT_LOCATION_TOP = 'n';
/** For `drawText`: the middle of the text's bottom edge goes on the point. */
export const TEXT_LOCATION_BOTTOM = 's';
/** For `drawText`: the text starts at the point. */
export const TEXT_LOCATION_LEFT = 'w';
/** For `drawText`: the text ends at the point. */
export const TEXT_LOCATION_RIGHT = 'e';
/** For `drawText`: the text's top left corner goes on the point. */
export const TEXT_LOCATION_TOP_LEFT = 'nw';
/** For `drawText`: the text's top right corner goes on the point. */
export const TEXT_LOCATION_TOP_RIGHT = 'ne';
/** For `drawText`: the text's bottom left corner goes on the point. */
export const TEXT_LOCATION_BOTTOM_LEFT = 'sw';
/** For `drawText`: the text's bottom right corner goes on the point. */
export const TEXT_LOCATION_BOTTOM_RIGHT = 'se';
