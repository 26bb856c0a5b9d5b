package org.perdure.io;

import java.util.regex.Pattern;

/** Writes text so that YAML reads it back as that text. */
public final class YamlScalar {
    private static final Pattern PLAIN =
            Pattern.compile("(?:[\\p{L}\\p{N}$(./_]|[-+][\\p{N}.])[\\p{L}\\p{N}\\p{S} $%()*./_+-]*+(?<! )");

    private YamlScalar() {}

    public static String of(String text) {
        return PLAIN.matcher(text).matches() ? text : quoted(text);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c == '\n') {
                quoted.append("\\n");
            } else if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029' || c >= '\ufeff') {
                quoted.append("\\u%04x".formatted((int) c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
