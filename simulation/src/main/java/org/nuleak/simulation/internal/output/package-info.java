/** The files of a run's folder, and their reading and plotting. */
@NullMarked
package org.nuleak.simulation.internal.output;

import org.jspecify.annotations.NullMarked;
