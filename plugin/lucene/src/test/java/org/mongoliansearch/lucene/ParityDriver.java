package org.mongoliansearch.lucene;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * The Java side of {@code tests/plugin/test_java_parity.py}: answers each line of one file in another. A line is a
 * command and its arguments, separated by tabs. Arguments and answers are UTF-16 in hexadecimal, which
 * carries line ends and lone surrogates.
 */
public final class ParityDriver {
  private static final HexFormat HEX = HexFormat.of();

  private final int modelVersion;
  private MongolianConfig config;

  private ParityDriver(int modelVersion) {
    this.modelVersion = modelVersion;
    config = Chains.model(modelVersion, MongolianConfig.DEFAULT_VARIANT);
  }

  public static void main(String[] args) throws IOException {
    ParityDriver driver = new ParityDriver(Integer.parseInt(args[2]));
    try (BufferedReader in = Files.newBufferedReader(Path.of(args[0]));
        Writer out = Files.newBufferedWriter(Path.of(args[1]), StandardCharsets.US_ASCII)) {
      for (String line; (line = in.readLine()) != null; ) {
        String[] cells = line.split("\t", -1);
        List<String> arguments = new ArrayList<>();
        for (int i = 1; i < cells.length; i++) {
          arguments.add(ByteBuffer.wrap(HEX.parseHex(cells[i])).asCharBuffer().toString());
        }
        for (char c : driver.answer(cells[0], arguments).toCharArray()) {
          out.write(HEX.toHexDigits(c));
        }
        out.write('\n');
      }
    }
  }

  private String answer(String command, List<String> arguments) throws IOException {
    String text = arguments.get(0);
    Tokenizer words = command.equals("tokens") ? new LemmaTokenizer(config) : new MongolianTokenizer(modelVersion);
    words.setReader(new StringReader(text));
    return switch (command) {
      case "config" -> configure(text, arguments.get(1), arguments.subList(2, arguments.size()));
      case "terms" -> String.join(" ", config.terms(text));
      case "words", "tokens" -> join(words, true);
      case "grams" -> join(new MongolianGramsFilter(new MongolianLemmaFilter(words, config, true)), false);
      case "pairs" -> join(new MongolianPairsFilter(new MongolianLemmaFilter(words, config)), false);
      case "sounds" -> join(new MongolianSoundsFilter(new MongolianLemmaFilter(words, config, true), modelVersion), false);
      case "lead" -> join(new MongolianLeadFilter(new MongolianLemmaFilter(words, config)), false);
      case "latin" -> join(new MongolianLatinFilter(new MongolianLemmaFilter(words, config)), false);
      case "word-parts" -> join(new MongolianPartsFilter(new MongolianLemmaFilter(words, config)), false);
      case "prefix" -> join(new MongolianPrefixFilter(new MongolianLemmaFilter(words, config)), false);
      case "parts" -> join(new MongolianLemmaFilter(words, config), true);
      case "numbers" -> join(new MongolianNumbersFilter(new MongolianLemmaFilter(words, config, true)), false);
      default -> throw new IllegalArgumentException(command);
    };
  }

  private String configure(String variant, String stopWords, List<String> userDictionary) {
    try {
      config = new MongolianConfig(variant, modelVersion, List.of(stopWords.split(",")), userDictionary);
      return "";
    } catch (IllegalArgumentException e) {
      return e.getMessage();
    }
  }

  private static String join(TokenStream stream, boolean withOffsets) throws IOException {
    StringJoiner tokens = new StringJoiner(" ");
    try (stream) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        tokens.add(withOffsets ? term + ":" + offsets.startOffset() + ":" + offsets.endOffset() : term.toString());
      }
      stream.end();
    }
    return tokens.toString();
  }
}
