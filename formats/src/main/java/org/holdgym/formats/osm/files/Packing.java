package org.holdgym.formats.osm.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.holdgym.io.TextFiles;

/** Opens a map that is plain, or packed with gzip or bzip2. */
final class Packing {
  /** Maps pack to about a tenth or a twentieth. A file that packs far better is not one. */
  private static final int MOST_GROWTH = 200;

  private static final long ALWAYS_ALLOWED_BYTES = 16 << 20;

  /** A larger file would unpack for minutes before it met the limit of 1 GiB. */
  private static final long MOST_BZIP2_BYTES = 128 << 20;

  private Packing() {}

  static InputStream open(Path file) throws IOException {
    long bytes = Files.size(file);
    boolean bzip2 = TextFiles.head(file, 10).matches("BZh[1-9]1AY&SY");
    if (bzip2 && bytes > MOST_BZIP2_BYTES) {
      throw new IOException("it is larger than the limit of 128 MiB for bzip2" + MapFile.CUT_IT);
    }
    long most = Math.min(TextFiles.MAX_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, MOST_GROWTH * bytes));
    String limit =
        most == TextFiles.MAX_BYTES ? "1 GiB" + MapFile.CUT_IT : MOST_GROWTH + " times its size";
    InputStream in = TextFiles.open(file);
    try {
      return new BufferedInputStream(
          BoundedInputStream.builder()
              .setInputStream(bzip2 ? Bzip2.unpack(in) : in)
              .setMaxCount(most + 1)
              .setOnMaxCount(
                  (max, count) -> {
                    throw new IOException("it unpacks to more than the limit of " + limit);
                  })
              .get());
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** A class of its own, so that the library is loaded only for a file that needs it. */
  private static final class Bzip2 {
    /** Tools that pack on several cores write one stream after another. */
    static InputStream unpack(InputStream in) throws IOException {
      return new BZip2CompressorInputStream(in, true);
    }
  }
}
