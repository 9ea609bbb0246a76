/** The .kigumi file: EMF's XML, with references by id and a format version. */
@NonNullByDefault
package org.kigumi.model.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
