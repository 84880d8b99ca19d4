// What three or more of PySimpleGUI's 339 demo programs use, in our spelling.

export const NAMES = `Window Text T Button B Input In InputText I Column Col Multiline MLine ML Image Listbox Graph Combo Checkbox
  CB CBox Frame Slider Radio R Sizegrip Output Spin Canvas ProgressBar HorizontalSeparator Menu UserSettings
  OptionMenu Table Tab TabGroup Pane SystemTray VerticalSeparator ButtonMenu theme popup executeEditor
  setOptions popupScrolled userSettingsGetEntry userSettingsSetEntry getVersions themeBackgroundColor Cancel
  popupError Exit themeList OK popupGetFile themeTextColor readAllWindows pin cprint FileBrowse popupGetText
  popupYesNo Push Stretch Ok popupQuickMessage themeInputBackgroundColor popupGetFolder themeButtonColor
  FolderBrowse popupCancel popupAutoClose easyPrint Print popupNonBlocking popupNoWait vtop
  executeCommandSubprocess clipboardSet cprintSetOutputDestination oneLineProgressMeter
  popupErrorWithTraceback themeAddNew themeInputTextColor userSettingsDeleteFilename userSettingsFilename
  executePyFile popupAnimated Quit userSettings VPush changeLookAndFeel DummyButton executeGetResults main
  mainGetDebugData MenubarCustom popupNoButtons runningWindows Sizer Submit Titlebar WIN_CLOSED
  MENU_RIGHT_CLICK_EDITME_VER_EXIT WIN_CLOSE_ATTEMPTED_EVENT WINDOW_CLOSED DEFAULT_BASE64_ICON TIMEOUT_EVENT
  SELECT_MODE_EXTENDED TIMEOUT_KEY MENU_RIGHT_CLICK_EDITME_EXIT version YELLOWS BLUES
  DEFAULT_BASE64_LOADING_GIF EMOJI_BASE64_HAPPY_JOY EMOJI_BASE64_HAPPY_THUMBS_UP GREENS tclversionDetailed
  WINDOW_CLOSE_ATTEMPTED_EVENT COLOR_SYSTEM_DEFAULT RELIEF_SUNKEN SYMBOL_SQUARE EMOJI_BASE64_HAPPY_LIST
  executePipInstallPackage netDownloadFileBinary OFFICIAL_PYSIMPLEGUI_THEME pysimpleguiUserSettings
  RELIEF_GROOVE SYMBOL_DOWN ver WINDOW_CONFIG_EVENT EVENT_TIMEOUT WIN_X_EVENT TIMER_KEY EVENT_TIMER
  TABLE_CLICKED_INDICATOR WRITE_ONLY_KEY MENU_KEY_SEPARATOR MENU_DISABLED_CHARACTER MENU_SHORTCUT_CHARACTER
  MENU_SEPARATOR_LINE`;

export const OPTIONS = {
  Window: `finalize grabAnywhere keepOnTop noTitlebar rightClickMenu location margins font resizable alphaChannel
    useDefaultFocus elementPadding enableCloseAttemptedEvent backgroundColor returnKeyboardEvents
    defaultElementSize elementJustification defaultButtonElementSize autoSizeButtons autoSizeText
    autoSaveLocation useCustomTitlebar icon textJustification borderDepth printEventValues
    rightClickMenuTearoff enableWindowConfigEvents relativeLocation transparentColor forceToplevel`,
  Text: `size font key justification k textColor enableEvents backgroundColor pad expandX s grab relief tooltip
    visible`,
  Button: `key buttonColor bindReturnKey borderWidth size imageData k pad font tooltip imageSubsample metadata disabled`,
  Input: `key size k enableEvents s focus font justification backgroundColor defaultText setting textColor tooltip
    borderWidth doNotClear`,
  Column: `pad elementJustification backgroundColor key expandX k size visible expandY grab justification scrollable`,
  Multiline: `size key rerouteStdout writeOnly k rerouteCprint autoscroll expandX expandY echoStdoutStderr enterSubmits
    font doNotClear backgroundColor noScrollbar s`,
  Image: `key data enableEvents k filename metadata backgroundColor`,
  Listbox: `size key values enableEvents selectMode defaultValues changeSubmits font s`,
  Graph: `key backgroundColor enableEvents canvasSize graphBottomLeft graphTopRight dragSubmits k pad changeSubmits`,
  Combo: `key size defaultValue k readonly values enableEvents`,
  Checkbox: `k default key enableEvents setting`,
  Frame: `backgroundColor font expandX expandY layout`,
  Slider: `orientation size key defaultValue range enableEvents changeSubmits`,
  Radio: `key default size k enableEvents`,
  Sizegrip: `backgroundColor`,
  Output: `size font`,
  Spin: `initialValue key size values font`,
  Canvas: `size key`,
  ProgressBar: `size orientation key k`,
  UserSettings: `path`,
  OptionMenu: `values`,
  Table: `numRows autoSizeColumns headings values displayRowNumbers justification maxColWidth key alternatingRowColor
    enableClickEvents expandX expandY selectedRowColors`,
  TabGroup: `key`,
  SystemTray: `dataBase64 menu`,
  popup: `keepOnTop`,
  setOptions: `elementPadding borderWidth autoSizeButtons margins buttonElementSize font`,
  popupScrolled: `keepOnTop nonBlocking location title font`,
  popupError: `location keepOnTop`,
  Exit: `buttonColor size`,
  OK: `pad size`,
  popupGetFile: `noWindow fileTypes keepOnTop`,
  readAllWindows: `timeout`,
  cprint: `c end backgroundColor colors textColor`,
  popupGetText: `defaultText keepOnTop location`,
  popupQuickMessage: `backgroundColor textColor font nonBlocking autoCloseDuration keepOnTop`,
  FolderBrowse: `target`,
  easyPrint: `c`,
  executeCommandSubprocess: `pipeOutput wait`,
  userSettingsFilename: `path`,
  popupAnimated: `timeBetweenFrames`,
  Quit: `buttonColor`,
  DummyButton: `buttonColor`,
  Titlebar: `backgroundColor textColor`,
};

export const METHODS = {
  Window: `read close currentLocation writeEventValue refresh performLongOperation startThread setAlpha hide bind
    unHide findElementWithFocus setMinSize disappear move reappear bringToFront settingsSave extendLayout
    findElement forceFocus minimize`,
  Graph: `drawCircle drawLine drawRectangle deleteFigure drawImage erase drawText drawArc moveFigure relocateFigure
    move sendFigureToBack drawPoint`,
  UserSettings: `get`,
  Text: `update expand setCursor get setFocus bind`,
  Input: `update expand setCursor get setFocus bind`,
  Multiline: `update get print`,
  ProgressBar: `update updateBar`,
  Image: `update updateAnimation`,
};

export const METHOD_OPTIONS = {
  'Window.read': `timeout close timeoutKey`,
  'Image.update': `data visible filename`,
  'Text.update': `value visible textColor font backgroundColor`,
  'Input.update': `value disabled`,
  'Button.update': `text disabled imageData buttonColor`,
  'Listbox.update': `values`,
  'Combo.update': `value values`,
  'Table.update': `values`,
};
