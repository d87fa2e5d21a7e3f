/** What a run starts from: the 3+1 data and the fluid at any point. */
@NullMarked
package org.nuleak.simulation.internal.initial;

import org.jspecify.annotations.NullMarked;
