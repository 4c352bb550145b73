/** The keys, the legend and the glossary. */
@NullMarked
package needlework.ui.help;

import org.jspecify.annotations.NullMarked;
