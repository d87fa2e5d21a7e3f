/**
 * The reactions of Appendix A of Galeazzi, Kastaun, Rezzolla &amp; Font (2013), whose equation
 * numbers these are. A formula marked "corrected" differs from a misprinted one; docs/leakage.md
 * lists them. Not part of the API.
 */
@NullMarked
package org.nuleak.leakage.internal.paper;

import org.jspecify.annotations.NullMarked;
