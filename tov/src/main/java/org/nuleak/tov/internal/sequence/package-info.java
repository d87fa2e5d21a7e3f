/** The stars of one barotrope as a curve: its branches, and searches along them. */
@NullMarked
package org.nuleak.tov.internal.sequence;

import org.jspecify.annotations.NullMarked;
