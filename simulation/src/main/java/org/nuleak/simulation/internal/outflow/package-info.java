/** What leaves a star: fluxes through spheres, unbound matter and tracer particles. */
@NullMarked
package org.nuleak.simulation.internal.outflow;

import org.jspecify.annotations.NullMarked;
