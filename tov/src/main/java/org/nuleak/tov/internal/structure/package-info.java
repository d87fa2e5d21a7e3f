/** One static star: the TOV equations, their integration, and what is integrated on top of them. */
@NullMarked
package org.nuleak.tov.internal.structure;

import org.jspecify.annotations.NullMarked;
