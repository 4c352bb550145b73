/** Aho–Corasick: one trie with failure links finds several patterns in one pass. */
@NullMarked
package needlework.algorithm.ahocorasick;

import org.jspecify.annotations.NullMarked;
