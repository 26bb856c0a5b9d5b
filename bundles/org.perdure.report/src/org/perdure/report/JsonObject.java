package org.perdure.report;

import java.util.LinkedHashMap;
import java.util.Map;

/** A JSON object under construction. Its keys keep their order. */
final class JsonObject {
    private final Map<String, Object> members = new LinkedHashMap<>();

    JsonObject put(String key, Object value) {
        members.put(key, value);
        return this;
    }

    Map<String, Object> members() {
        return members;
    }
}
