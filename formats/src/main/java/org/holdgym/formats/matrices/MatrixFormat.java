package org.holdgym.formats.matrices;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Texts;
import org.holdgym.io.TextFiles;

/** The forms of a matrix that are no tables. A file's first bytes tell them apart. */
public enum MatrixFormat {
  OMX("\\A\\x89HDF\\r\\n\\x1a\\n"),
  VISUM(
      "(?i)\\A\\x03\\$B|\\A[^!-~]*+(?:\\*[^\\r\\n]*+\\s*+){0,50}\\$[VOEST][MNR]{0,3}[\\h,]*+(?:[;\\r\\n]|\\z)"),
  TAZ_RELATIONS("(?s)\\A[^!-~]*+<(?!.*<(?:routes|net)[\\s>]).*?(?<=<)tazRelation\\s");

  /** SUMO's tools write their whole configuration into a comment at the top. */
  private static final int HEAD_BYTES = 1 << 16;

  private final Pattern start;

  MatrixFormat(String start) {
    this.start = Pattern.compile(start);
  }

  public static Optional<MatrixFormat> of(Path file) {
    String head = head(file);
    return Stream.of(values()).filter(form -> form.start.matcher(head).lookingAt()).findFirst();
  }

  public void read(FilePart source, Tally tally, Texts texts) {
    switch (this) {
      case OMX -> Omx.read(source, tally, texts.notes());
      case VISUM -> VisumMatrix.read(source, tally, texts);
      case TAZ_RELATIONS -> TazRelations.read(source, tally, texts.notes());
    }
  }

  /** The start of a file without its zeros, so that UTF-16 reads as ASCII does. */
  static String head(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = TextFiles.open(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
    } catch (IOException e) {
      // The reader that gets the file says what is wrong with it.
      return "";
    }
  }
}
