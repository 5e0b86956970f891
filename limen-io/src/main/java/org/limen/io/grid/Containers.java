package org.limen.io.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Tells what kind of file some bytes are, and gives its sheets. */
public final class Containers {
  /** So much of a text is decoded at once; it shows the layout of a longer one. */
  private static final int HEAD_BYTES = 1 << 18;

  private Containers() {}

  /**
   * The bytes of a file.
   *
   * @throws Refusal if it cannot be opened, is empty or is too large
   */
  public static byte[] bytes(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      long size = Files.size(file);
      new Allowance().bytes(size);
      // A pipe has no size.
      byte[] bytes = size > 0 ? new byte[(int) size] : stream.readNBytes(Allowance.MAX_BYTES + 1);
      int length = size > 0 ? stream.readNBytes(bytes, 0, bytes.length) : bytes.length;
      new Allowance().bytes(length);
      if (length == 0) {
        throw new Refusal("It is empty. Export or copy it again.");
      }
      return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
    } catch (NoSuchFileException problem) {
      throw new Refusal("There is no such file. Check its name and folder.");
    } catch (AccessDeniedException problem) {
      throw new Refusal("You lack the permission to read it, or another program has it open.");
    } catch (IOException problem) {
      throw new Refusal(
          Files.isDirectory(file)
              ? "It is a folder. Name the files in it, or use \"limen batch\"."
              : "It cannot be read: " + problem.getMessage() + ".");
    }
  }

  /**
   * The sheets that have a cell; a text is one sheet.
   *
   * @throws Refusal if there is none, or the file is damaged, too large or no table
   */
  public static List<Grid> sheets(Path file, byte[] bytes, Spelling spelling) {
    List<Grid> sheets = new ArrayList<>();
    try {
      Allowance allowance = new Allowance();
      for (Grid sheet : unpack(file, bytes, allowance, spelling)) {
        if (sheet.height() > 0) {
          sheets.add(holdsJoinedLines(sheet) ? split(sheet, allowance, spelling) : sheet);
        }
      }
    } catch (IOException problem) {
      throw new UncheckedIOException("Bytes in memory cannot fail to be read.", problem);
    }
    if (sheets.isEmpty()) {
      throw new Refusal("It is empty: no cell holds anything. Export the test again.");
    }
    return sheets;
  }

  private static List<Grid> unpack(Path file, byte[] bytes, Allowance allowance, Spelling spelling)
      throws IOException {
    if (Signatures.isZip(bytes)) {
      allowance.bytes(bytes.length);
      return XlsxWorkbook.read(file, allowance, spelling);
    }
    if (Signatures.isOldBiff(bytes)) {
      return OldBiff.read(bytes, allowance, spelling);
    }
    if (Signatures.isOle2(bytes) || Signatures.isBiff(bytes)) {
      return Ole2Workbook.read(bytes, allowance, spelling);
    }
    Charset charset = Encodings.of(bytes);
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), charset);
    boolean marked = head.startsWith("\ufeff");
    head = head.substring(marked ? 1 : 0);
    Signatures.requireText(bytes, head);
    if (isMarkup(head)) {
      if (!head.contains("urn:schemas-microsoft-com:office:spreadsheet")) {
        throw Signatures.unknown("a web page or XML of another kind than a spreadsheet");
      }
      return SpreadsheetMl.read(inUtf8(bytes, charset), allowance, spelling);
    }
    Reader text = new StringReader(head);
    if (bytes.length > HEAD_BYTES) {
      text = new InputStreamReader(new ByteArrayInputStream(bytes), charset);
      text.skip(marked ? 1 : 0);
    }
    GridBuilder grid = new GridBuilder(Optional.empty(), allowance, spelling);
    if (ZanSections.isZan(head)) {
      Allowance.requireModest(bytes, "a ZAN file");
      return List.of(ZanSections.read(text, grid));
    }
    DelimitedText.read(text, head, grid);
    return List.of(new Grid(grid, Grid.Container.TEXT, endsMidLine(bytes), List.of()));
  }

  private static byte[] inUtf8(byte[] bytes, Charset charset) {
    if (charset.equals(StandardCharsets.UTF_8)) {
      return bytes;
    }
    Allowance.requireModest(bytes, "XML that is not UTF-8");
    return new String(bytes, charset).getBytes(StandardCharsets.UTF_8);
  }

  private static boolean isMarkup(String head) {
    String start = head.substring(0, Math.min(head.length(), 64)).trim().toLowerCase(Locale.ROOT);
    return start.startsWith("<?")
        || start.startsWith("<!")
        || start.startsWith("<html")
        || start.startsWith("<table")
        || start.contains("<workbook");
  }

  private static boolean endsMidLine(byte[] bytes) {
    int last = bytes.length - 1;
    while (last > 0 && (bytes[last] == 0 || bytes[last] == 0x1a)) {
      last--;
    }
    return bytes[last] != '\n' && bytes[last] != '\r';
  }

  /** Whether a text was pasted into a workbook's first column and never split. */
  private static boolean holdsJoinedLines(Grid sheet) {
    if (sheet.container() != Grid.Container.WORKBOOK || sheet.width() > 1) {
      return false;
    }
    int joined = 0;
    for (int row = 0; row < sheet.height(); row++) {
      String line = sheet.text(row, 0);
      boolean commas = line.indexOf(',') >= 0 && !sheet.isNumeric(row, 0);
      joined += commas || line.indexOf('\t') >= 0 || line.indexOf(';') >= 0 ? 1 : 0;
    }
    return 2 * joined > sheet.height();
  }

  private static Grid split(Grid sheet, Allowance allowance, Spelling spelling) throws IOException {
    StringBuilder lines = new StringBuilder();
    int line = 1;
    for (int row = 0; row < sheet.height(); row++) {
      for (; line < Math.min(sheet.sourceRow(row), 1 << 20); line++) {
        lines.append('\n');
      }
      lines.append(sheet.shown(row, 0));
    }
    String text = lines.toString();
    GridBuilder grid = new GridBuilder(sheet.sheet(), allowance, spelling);
    DelimitedText.read(new StringReader(text), text, grid);
    return grid.workbookSheet();
  }
}
