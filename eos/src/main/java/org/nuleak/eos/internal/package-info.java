/**
 * What every kind of EOS shares: argument checks and the default evaluator. Not part of the API.
 */
@NullMarked
package org.nuleak.eos.internal;

import org.jspecify.annotations.NullMarked;
