package org.perdure.io.signal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;

/** The channels of a logger's file that is no table of text. Their values stay in the file until they are asked for. */
public record SignalFile(String format, List<SignalChannel> channels) {
    static final int MOST_CHANNELS = 10_000;

    /** By the file's first bytes. */
    public static boolean recognises(byte[] start) {
        return RpcFile.recognises(start) || TdmsFile.recognises(start) || UniversalFile.recognises(start);
    }

    /** Of a file that is recognised. */
    public static SignalFile read(Path file, byte[] start) {
        try (FileChannel open = FileChannel.open(file)) {
            ByteSource bytes = new ByteSource(open);
            SignalFile read = RpcFile.recognises(start)
                    ? new SignalFile("RPC-III", new RpcFile(bytes).channels())
                    : TdmsFile.recognises(start)
                            ? new SignalFile("LabVIEW TDMS", new TdmsFile(bytes).channels())
                            : new SignalFile("Universal File 58", new UniversalFile(bytes).channels());
            require(!read.channels().isEmpty(), "holds no channel of numbers");
            return read;
        } catch (IllegalArgumentException fault) {
            throw new BadInputException(file.toString(), 0, fault.getMessage());
        } catch (IOException fault) {
            throw unreadable(file, fault);
        }
    }

    public static BadInputException unreadable(Path file, IOException fault) {
        return fault instanceof EOFException
                ? new BadInputException(file.toString(), 0, "the file ends too early; it may be cut off")
                : FileAccess.unreadable(file, fault);
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    static void requireFew(int channels) {
        require(channels <= MOST_CHANNELS, "a file may have at most 10,000 channels");
    }
}
