/**
 * What a CAD file holds, whatever its format: solids where they were drawn, under the file's own
 * names, in metres.
 */
@NonNullByDefault
package org.kigumi.cad.survey;

import org.eclipse.jdt.annotation.NonNullByDefault;
