// Declares CSS modules. Next's own next-env.d.ts exists only after a build.
/// <reference types="next" />
