// The frame's build gathers imported stylesheets into its one <style>.
declare module '*.css';
