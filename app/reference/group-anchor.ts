export const groupAnchor = (group: string): string => group.toLowerCase().replaceAll(' ', '-');
