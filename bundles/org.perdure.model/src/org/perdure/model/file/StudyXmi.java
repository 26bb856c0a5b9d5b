package org.perdure.model.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.perdure.model.ModelPackage;
import org.perdure.model.Study;
import org.xml.sax.SAXParseException;

/** A study as XMI, for other EMF tools. It carries the YAML text along, so comments survive the round trip. */
final class StudyXmi {
    private StudyXmi() {}

    static byte[] write(Study study) {
        Resource resource = newResource();
        resource.getContents().add(EcoreUtil.copy(study));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(bytes, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return bytes.toByteArray();
    }

    static Study read(byte[] bytes, String name) {
        EPackage.Registry.INSTANCE.putIfAbsent(ModelPackage.eNS_URI, ModelPackage.eINSTANCE);
        Resource resource = newResource();
        // Neither an entity nor an unknown namespace may make the parser open another file or address.
        Map<String, Object> options = Map.of(
                XMLResource.OPTION_PARSER_FEATURES,
                Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
                XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION,
                false);
        try {
            resource.load(new ByteArrayInputStream(bytes), options);
        } catch (IOException | RuntimeException fault) {
            Throwable cause = fault.getCause() == null ? fault : fault.getCause();
            int line = cause instanceof SAXParseException xml
                    ? xml.getLineNumber()
                    : cause instanceof Resource.Diagnostic model ? model.getLine() : 0;
            throw new BadInputException(name, line, "is not a study in XMI: " + cause.getMessage());
        }
        if (resource.getContents().size() == 1 && resource.getContents().get(0) instanceof Study study) {
            return study;
        }
        throw new BadInputException(name, 1, "must hold exactly one Study");
    }

    private static Resource newResource() {
        return new XMIResourceImpl(URI.createURI("study.xmi"));
    }
}
