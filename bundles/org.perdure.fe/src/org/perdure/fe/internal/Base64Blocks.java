package org.perdure.fe.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Base64;

/** Decodes base64 in which a header and its data may each be padded, as VTK writes them. It ends at the next tag. */
final class Base64Blocks extends InputStream {
    private final InputStream encoded;
    private final byte[] letters = new byte[4096];
    private byte[] decoded = new byte[0];
    private int position;
    private boolean ended;

    Base64Blocks(InputStream encoded) {
        this.encoded = encoded;
    }

    private boolean fill() throws IOException {
        int count = 0;
        while (!ended && count < letters.length && (count == 0 || count % 4 != 0 || letters[count - 1] != '=')) {
            int letter = encoded.read();
            ended = letter < 0 || letter == '<';
            if (!ended && letter > ' ') {
                letters[count++] = (byte) letter;
            }
        }
        decoded = Base64.getDecoder().decode(Arrays.copyOf(letters, count - count % 4));
        position = 0;
        return decoded.length > 0;
    }

    @Override
    public int read() throws IOException {
        return position < decoded.length || fill() ? Byte.toUnsignedInt(decoded[position++]) : -1;
    }
}
