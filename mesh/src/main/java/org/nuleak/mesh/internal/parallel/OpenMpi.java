package org.nuleak.mesh.internal.parallel;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;

/**
 * MPI_COMM_WORLD of Open MPI. Every call is non-blocking and is completed by polling from Java,
 * which soon backs off to short sleeps: Open MPI's own waits would spin on a core that the compiler
 * or another rank may need.
 */
final class OpenMpi implements Transport {
  private static final int THREAD_SERIALIZED = 2;
  private static final long SPIN_NANOSECONDS = 200_000;
  private static final long LONGEST_SLEEP_NANOSECONDS = 1_000_000;

  private static @Nullable OpenMpi instance;

  private final NativeLibrary library;
  private final long world;
  private final long doubleType;
  private final int rank;
  private final int size;
  private final Request collective = new Request();
  private ByteBuffer staging = allocate(0);
  private boolean closed;

  private OpenMpi() {
    library = LibMpi.load();
    world = LibMpi.handle(library, "comm_world");
    doubleType = LibMpi.handle(library, "double");
    int[] answer = new int[1];
    LibMpi.check(LibMpi.initThread(0, 0, THREAD_SERIALIZED, answer));
    LibMpi.check(LibMpi.commRank(world, answer));
    rank = answer[0];
    LibMpi.check(LibMpi.commSize(world, answer));
    size = answer[0];
  }

  /** Returns whether the environment is that of one of several ranks under mpirun or srun. */
  static boolean wasLaunched(Map<String, String> environment) {
    return Stream.of("OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS")
        .filter(environment::containsKey)
        .findFirst()
        .map(name -> !"1".equals(environment.get(name)))
        .orElse(false);
  }

  static synchronized OpenMpi world() {
    if (instance == null) {
      try {
        instance = new OpenMpi();
      } catch (UnsatisfiedLinkError missing) {
        throw new InputException(
            "This process is one of several ranks, but Open MPI's libmpi could not be loaded. Install"
                + " Open MPI, or add its folder to LD_LIBRARY_PATH.",
            missing);
      }
    }
    if (instance.size == 1) {
      throw new InputException(
          "Several ranks were launched, but Open MPI sees only this one. Use Open MPI's own mpirun,"
              + " or srun --mpi=pmix.");
    }
    return instance;
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void barrier() {
    complete(request -> LibMpi.ibarrier(world, request));
  }

  @Override
  public byte[] broadcast(byte[] data, int root) {
    byte[] copy = new byte[(int) merge(new double[] {rank == root ? data.length : 0})[0]];
    long address = stage(copy.length);
    if (rank == root) {
      staging.put(0, data);
    }
    long type = LibMpi.handle(library, "byte");
    complete(request -> LibMpi.ibcast(address, copy.length, type, root, world, request));
    staging.get(0, copy);
    return copy;
  }

  @Override
  public List<double[]> gather(double[] values) {
    double[] lengths = new double[size];
    lengths[rank] = values.length;
    lengths = merge(lengths);
    int[] starts = new int[size + 1];
    for (int n = 0; n < size; n++) {
      starts[n + 1] = Math.addExact(starts[n], (int) lengths[n]);
    }
    double[] joined = new double[starts[size]];
    System.arraycopy(values, 0, joined, starts[rank], values.length);
    joined = merge(joined);
    List<double[]> parts = new ArrayList<>();
    for (int n = 0; n < size; n++) {
      parts.add(Arrays.copyOfRange(joined, starts[n], starts[n + 1]));
    }
    return parts;
  }

  /** A bitwise OR is exact in whatever order MPI applies it. */
  @Override
  public double[] merge(double[] values) {
    long type = LibMpi.handle(library, "int64_t");
    long or = LibMpi.handle(library, "op_bor");
    return transform(
        values,
        (in, out, request) -> LibMpi.iallreduce(in, out, values.length, type, or, world, request));
  }

  @Override
  public double[] transpose(double[] values) {
    return transform(
        values,
        (in, out, request) ->
            LibMpi.ialltoall(in, 1, doubleType, out, 1, doubleType, world, request));
  }

  /** Starts a collective from one buffer to another of the same length. */
  private interface Transformation {
    int start(long in, long out, long request);
  }

  private double[] transform(double[] values, Transformation transformation) {
    long bytes = (long) Double.BYTES * values.length;
    long address = stage(2 * bytes);
    staging.asDoubleBuffer().put(values);
    complete(request -> transformation.start(address, address + bytes, request));
    double[] result = new double[values.length];
    staging.asDoubleBuffer().get(values.length, result);
    return result;
  }

  private long stage(long bytes) {
    if (staging.capacity() < bytes) {
      staging = allocate(bytes);
    }
    return address(staging);
  }

  private void complete(LongToIntFunction call) {
    requireOpen();
    LibMpi.check(call.applyAsInt(collective.open()));
    collective.await();
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("The communicator has been closed.");
    }
  }

  @Override
  public Message to(int peer, int length) {
    return new PointToPoint(LibMpi::isend, peer, length);
  }

  @Override
  public Message from(int peer, int length) {
    return new PointToPoint(LibMpi::irecv, peer, length);
  }

  @Override
  public void abort(int exitStatus) {
    if (!closed) {
      LibMpi.abort(world, exitStatus);
    }
  }

  @Override
  public void close() {
    if (!closed) {
      barrier();
      closed = true;
      LibMpi.shutDown(library);
    }
  }

  private static ByteBuffer allocate(long bytes) {
    return ByteBuffer.allocateDirect(Math.toIntExact(Math.max(Long.BYTES, bytes)))
        .order(ByteOrder.nativeOrder());
  }

  private static long address(ByteBuffer buffer) {
    return Pointer.nativeValue(Native.getDirectBufferPointer(buffer));
  }

  /** An MPI_Request, followed in memory by the flag of MPI_Test. */
  static class Request {
    private final ByteBuffer memory = allocate(2 * Long.BYTES);
    private final long address = address(memory);
    private boolean pending;

    /** Returns the address for the MPI call that is about to start an operation. */
    long open() {
      pending = true;
      return address;
    }

    public boolean poll() {
      if (pending) {
        LibMpi.check(LibMpi.test(address, address + Long.BYTES, 0));
        pending = memory.getInt(Long.BYTES) == 0;
      }
      return !pending;
    }

    public void await() {
      for (long since = System.nanoTime(); !poll(); ) {
        long waited = System.nanoTime() - since;
        if (waited > SPIN_NANOSECONDS) {
          LockSupport.parkNanos(Math.min(waited / 64, LONGEST_SLEEP_NANOSECONDS));
        }
      }
    }
  }

  /** MPI_Isend or MPI_Irecv. */
  private interface Direction {
    int start(long buffer, int count, long type, int peer, int tag, long world, long request);
  }

  private final class PointToPoint extends Request implements Message {
    private final Direction direction;
    private final int peer;
    private final int length;
    private final DoubleBuffer buffer;
    private final long data;

    PointToPoint(Direction direction, int peer, int length) {
      this.direction = direction;
      this.peer = peer;
      this.length = length;
      ByteBuffer bytes = allocate((long) Double.BYTES * length);
      buffer = bytes.asDoubleBuffer();
      data = address(bytes);
    }

    @Override
    public DoubleBuffer buffer() {
      return buffer;
    }

    @Override
    public void start() {
      requireOpen();
      LibMpi.check(direction.start(data, length, doubleType, peer, 0, world, open()));
    }
  }
}
