package org.perdure.model.file;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets any EMF resource set open a study file. */
public final class StudyResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        return new StudyResource(uri, uri.isFile() ? uri.toFileString() : uri.toString());
    }
}
