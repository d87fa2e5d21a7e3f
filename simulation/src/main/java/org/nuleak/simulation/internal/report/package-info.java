/** Plots and self-contained HTML reports. */
@NullMarked
package org.nuleak.simulation.internal.report;

import org.jspecify.annotations.NullMarked;
