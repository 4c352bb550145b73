/** Editors for several patterns, for grids and for an automaton: a button in the input bar opens each one's card. */
@NullMarked
package needlework.ui.editor;

import org.jspecify.annotations.NullMarked;
