// Everything that `import * as sg from 'simplegui'` offers. Modules listed with `*` export nothing else.

export * from './events';
export * from './sleep';
export type { Element } from './element';
export type { AnyElement, Key, Layout, Row, Values } from './keys';
export type { Color, ColorPair, FontSpec, Padding, Pair, Printable, Size } from './options/types';

export type { ReadOptions, WindowOptions } from './window/options';
export { Window, type WindowEvent } from './window/window';
export { readAllWindows, type ReadAllOptions } from './window/read-all';
export { type GlobalOptions, setOptions } from './window/set-options';
export type { TimerOptions } from './window/window-events';
export type { BindEvent } from './bindings';

export * from './menus/constants';
export type { MenuDefinition } from './menus/definition';
export { BM, BMenu, ButtonMenu, type ButtonMenuElement, type ButtonMenuOptions } from './elements/button-menu';
export { Menu, MenuBar, Menubar, MenubarCustom, type MenuElement, type MenuOptions } from './elements/menu';
export { SGrip, Sizegrip, type SizegripElement, type SizegripOptions } from './elements/sizegrip';
export { Titlebar, type TitlebarElement, type TitlebarOptions } from './elements/titlebar';

export { B, Btn, Button, type ButtonElement, type ButtonOptions } from './elements/button';
export { Col, Column, type ColumnElement, type ColumnOptions } from './elements/column';
export { I, In, Input, type InputElement, type InputOptions, InputText } from './elements/input';
export { LB, LBox, Listbox, type ListboxElement, type ListboxOptions } from './elements/listbox';
export { ML, MLine, Multiline, type MultilineElement, type MultilineOptions } from './elements/multiline';
export { Output, type OutputElement, type OutputOptions } from './elements/output';
export type { PrintOptions } from './elements/printing';
export { Sl, Slider, type SliderElement, type SliderOptions } from './elements/slider';
export * from './elements/constants';
export { T, Text, type TextElement, type TextOptions, Txt } from './elements/text';

export * from './files/files';
export * from './settings/functions';
export type { SettingsSection } from './settings/section';
export type { SettingsLocation } from './settings/settings-file';
export { UserSettings, type UserSettingsOptions } from './settings/user-settings';
export type { DialogOptions } from './popups/dialog';
export * from './popups/get-text';
export * from './popups/popup';

export * from './drawing/index';
export * from './themes/index';
