package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.Batch.LANES;
import static org.nuleak.hydro.internal.Batch.load;

import jdk.incubator.vector.DoubleVector;
import org.nuleak.core.internal.rows.RowKernel;

/**
 * Flattening of the normal velocity where the grid does not resolve the pressure scale height H =
 * p/(ρ|∂ ln α|): gives 1 where H exceeds four cells and 0 below two, for the cell so many {@code
 * cells} along the axis.
 *
 * <p>In the last cells of a star the velocity mostly offsets the Riemann solver's diffusion of the
 * density. Parabolas through such velocities feed the star's high overtones, which nothing damps
 * and which grow to percents of the central density. At first order the surface absorbs them.
 */
record SurfaceFlattening(Batch faces, BlockArrays arrays, int axis, int cells)
    implements RowKernel {
  @Override
  public void apply(double[] rows, int[] in, int[] out, int length) {
    double[] lapse = arrays.lapse.values;
    double[] density = arrays.density.values;
    double[] pressure = arrays.pressure.values;
    int stride = faces.stride(axis);
    for (int c = 0; c < faces.chunks(); c++) {
      int cell = faces.start(c) + cells * stride;
      DoubleVector rise = load(lapse, cell + stride).sub(load(lapse, cell - stride)).abs();
      DoubleVector support = load(lapse, cell).mul(load(pressure, cell));
      // 2 − 4Δ/H. Without gravity and pressure it is NaN, which counts as resolved.
      DoubleVector kept = load(density, cell).mul(rise).div(support).mul(-2.0).add(2.0);
      kept.blend(1.0, kept.lt(1.0).not())
          .blend(0.0, kept.lt(0.0))
          .intoArray(rows, out[0] + c * LANES);
    }
  }
}
