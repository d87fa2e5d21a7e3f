/** What is measured on an evolution, and its analysis. */
@NullMarked
package org.nuleak.simulation.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
