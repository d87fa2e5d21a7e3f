package org.nuleak.mesh.internal.parallel;

import com.sun.jna.Function;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.List;
import java.util.Map;
import org.nuleak.core.ComputationException;

/**
 * The C functions of Open MPI that the mesh uses, each named without its prefix. Pointers and
 * handles, which in Open MPI are addresses, are passed as 64-bit numbers.
 */
final class LibMpi {
  /** The first name is the library of Open MPI 3 to 5, which needs no development package. */
  private static final List<String> NAMES = List.of("libmpi.so.40", "mpi");

  /**
   * The JVM handles SIGSEGV and its kin itself, in normal operation. These settings keep Open MPI
   * and the network libraries under it from installing handlers for them.
   */
  private static final Map<String, String> ENVIRONMENT =
      Map.of(
          "OMPI_MCA_opal_signal", "",
          "UCX_ERROR_SIGNALS", "",
          "IPATH_NO_BACKTRACE", "1",
          "HFI_NO_BACKTRACE", "1");

  private LibMpi() {}

  /** Loads the library and binds the functions below, or throws {@link UnsatisfiedLinkError}. */
  static NativeLibrary load() {
    Function setenv = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME).getFunction("setenv");
    ENVIRONMENT.forEach((name, value) -> setenv.invokeInt(new Object[] {name, value, 0}));
    FunctionMapper prefixed =
        (library, method) ->
            "MPI_"
                + Character.toUpperCase(method.getName().charAt(0))
                + method
                    .getName()
                    .substring(1)
                    .replace("Thread", "_thread")
                    .replace("Rank", "_rank")
                    .replace("Size", "_size");
    UnsatisfiedLinkError failure = new UnsatisfiedLinkError();
    for (String name : NAMES) {
      try {
        NativeLibrary library =
            NativeLibrary.getInstance(name, Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed));
        Native.register(LibMpi.class, library);
        return library;
      } catch (UnsatisfiedLinkError missing) {
        failure = missing;
      }
    }
    throw failure;
  }

  static long handle(NativeLibrary library, String name) {
    return Pointer.nativeValue(library.getGlobalVariableAddress("ompi_mpi_" + name));
  }

  static void check(int status) {
    if (status != 0) {
      throw new ComputationException("An MPI call failed with error code " + status + ".");
    }
  }

  static native int initThread(long argc, long argv, int required, int[] provided);

  static native int commRank(long communicator, int[] rank);

  static native int commSize(long communicator, int[] size);

  static native int isend(
      long buffer, int count, long type, int peer, int tag, long communicator, long request);

  static native int irecv(
      long buffer, int count, long type, int peer, int tag, long communicator, long request);

  static native int test(long request, long flag, long status);

  static native int ibarrier(long communicator, long request);

  static native int ibcast(
      long buffer, int count, long type, int root, long communicator, long request);

  static native int iallreduce(
      long in, long out, int count, long type, long operation, long communicator, long request);

  static native int ialltoall(
      long in,
      int inCount,
      long inType,
      long out,
      int outCount,
      long outType,
      long communicator,
      long request);

  static native int abort(long communicator, int status);

  /** MPI_Finalize, which Java does not let a static method be named after. */
  static void shutDown(NativeLibrary library) {
    check(library.getFunction("MPI_Finalize").invokeInt(new Object[0]));
  }
}
