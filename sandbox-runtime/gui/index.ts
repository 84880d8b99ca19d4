// Everything that `import * as sg from 'simplegui'` offers. Modules listed with `*` export nothing else.

export * from './about';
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

export * from './elements/constants';
export { B, Btn, Button, type ButtonElement, type ButtonOptions } from './elements/button';
export { CB, CBox, Check, Checkbox, type CheckboxElement, type CheckboxOptions } from './elements/checkbox';
export { Col, Column, type ColumnElement, type ColumnOptions } from './elements/column';
export { Combo, type ComboElement, type ComboOptions, DD, Drop, DropDown, InputCombo } from './elements/combo';
export { Fr, Frame, type FrameElement, type FrameOptions } from './elements/frame';
export { Grid, GridCell, type GridCellOptions, type GridElement, type GridOptions } from './elements/grid';
export { I, In, Input, type InputElement, type InputOptions, InputText } from './elements/input';
export { LB, LBox, Listbox, type ListboxElement, type ListboxOptions } from './elements/listbox';
export { ML, MLine, Multiline, type MultilineElement, type MultilineOptions } from './elements/multiline';
export { InputOptionMenu, OptionMenu, type OptionMenuElement, type OptionMenuOptions } from './elements/option-menu';
export { Output, type OutputElement, type OutputOptions } from './elements/output';
export { Pane, type PaneElement, type PaneOptions } from './elements/pane';
export * from './elements/placing';
export type { PrintOptions } from './elements/printing';
export { PBar, Prog, Progress, ProgressBar } from './elements/progress-bar';
export type { ProgressBarElement, ProgressBarOptions } from './elements/progress-bar';
export { R, Rad, Radio, type RadioElement, type RadioOptions } from './elements/radio';
export * from './elements/ready-made-buttons';
export { HorizontalSeparator, HSep, HSeparator, type SeparatorElement } from './elements/separator';
export { VerticalSeparator, VSep, VSeparator, VSeperator } from './elements/separator';
export { Sl, Slider, type SliderElement, type SliderOptions } from './elements/slider';
export { P, Push, Sizer, type SpacerElement, Stretch, VP, VPush, VStretch } from './elements/spacer';
export { Sp, Spin, type SpinElement, type SpinOptions } from './elements/spin';
export { SBar, StatusBar, type StatusBarElement } from './elements/status-bar';
export { Tab, type TabElement, type TabOptions } from './elements/tab';
export { TabGroup, type TabGroupElement, type TabGroupOptions } from './elements/tab-group';
export { Table, type TableElement, type TableOptions } from './elements/table';
export { T, Text, type TextElement, type TextOptions, Txt } from './elements/text';
export { Tree, type TreeElement, type TreeOptions } from './elements/tree';
export { TreeData, type TreeNode } from './elements/tree-data';

export * from './files/files';
export * from './settings/functions';
export type { SettingsSection } from './settings/section';
export type { SettingsLocation } from './settings/settings-file';
export { UserSettings, type UserSettingsOptions } from './settings/user-settings';

export * from './drawing/index';
export * from './themes/index';

export type { DialogOptions } from './popups/dialog';
export * from './popups/popup';
export * from './popups/get-text';
export * from './popups/animated';
export * from './popups/debug-print';
export * from './popups/get-file';
export * from './popups/notify';
export * from './popups/progress-meter';
export * from './popups/scrolled';
export * from './choosers/browse';
export { type ChooserElement, type ChooserOptions, ThisRow } from './choosers/chooser';
export * from './choosers/color';
export * from './choosers/date';
export * from './clipboard';
export { cprint, type CprintOptions, cprintSetOutputDestination } from './cprint';
export * from './debugger/show';
