/**
 * True in the build that bundlers take for a browser, where size counts for more than speed. That leaves out generated
 * code and the other fast paths, each of which gives what its full way does.
 */
export const IS_COMPACT: boolean = false;
