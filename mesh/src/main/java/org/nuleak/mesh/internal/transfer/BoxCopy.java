package org.nuleak.mesh.internal.transfer;

import org.nuleak.mesh.Box;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.grid.Image;
import org.nuleak.mesh.internal.grid.Slots;
import org.nuleak.mesh.internal.parallel.Parcel;

/** Copies a box of values between two blocks of one level: directly, or through a parcel. */
public final class BoxCopy {
  private final GridBlock source;
  private final GridBlock target;
  private final Slots slots;
  private final Window from;
  private final Window to;
  private final Window packed;
  private final Parcel parcel;

  /** Plans the copy of an image that is not mirrored. */
  public BoxCopy(GridBlock source, GridBlock target, Image image, Slots slots) {
    this.source = source;
    this.target = target;
    this.slots = slots;
    Box box = image.target();
    from = Window.into(source, source.toLocal(image.source()));
    to = Window.into(target, target.toLocal(box));
    packed = Window.packed(box);
    parcel = parcel(source, target, isRemote() ? box.cellCount() * slots.count() : 0);
  }

  /** Returns a parcel from the owner of one block to the owner of another. */
  static Parcel parcel(GridBlock source, GridBlock target, long length) {
    int here = source.geometry().layout().communicator().rank();
    return new Parcel(here, source.owner(), target.owner(), length);
  }

  public boolean isRemote() {
    return source.owner() != target.owner();
  }

  public Parcel parcel() {
    return parcel;
  }

  /** Fills the parcel, on the source's rank, if the target is on another. */
  public void send() {
    if (source.isLocal() && isRemote()) {
      for (int n = 0; n < slots.count(); n++) {
        from.copy(source.arrays()[slots.first() + n], 0, packed, parcel.data(), n * packed.cells());
      }
    }
  }

  /** Writes the values, on the target's rank, once the parcel has been delivered. */
  public void receive() {
    for (int n = 0; target.isLocal() && n < slots.count(); n++) {
      double[] values = target.arrays()[slots.first() + n];
      if (isRemote()) {
        packed.copy(parcel.data(), n * packed.cells(), to, values, 0);
      } else {
        from.copy(source.arrays()[slots.first() + n], 0, to, values, 0);
      }
    }
  }
}
