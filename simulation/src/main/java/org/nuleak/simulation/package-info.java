/** Coupled simulations: scenarios, initial data, diagnostics and reports. */
@NullMarked
package org.nuleak.simulation;

import org.jspecify.annotations.NullMarked;
