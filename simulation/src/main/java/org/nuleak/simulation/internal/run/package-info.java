/** A run from start to end: its folder, output, checkpoints, summary and report. */
@NullMarked
package org.nuleak.simulation.internal.run;

import org.jspecify.annotations.NullMarked;
