package org.perdure.report.data;

import java.util.LinkedHashMap;
import java.util.Map;

/** A JSON object under construction. Its keys keep their order. */
public final class JsonObject {
    private final Map<String, Object> members = new LinkedHashMap<>();

    public JsonObject put(String key, Object value) {
        members.put(key, value);
        return this;
    }

    Map<String, Object> members() {
        return members;
    }
}
