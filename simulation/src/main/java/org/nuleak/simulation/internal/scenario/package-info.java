/** The keys of a scenario, and the reading and writing of its files. */
@NullMarked
package org.nuleak.simulation.internal.scenario;

import org.jspecify.annotations.NullMarked;
