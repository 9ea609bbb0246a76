/** A 3D picture that the pointer can turn, drawn by OpenGL or else by our own rasteriser. */
@NonNullByDefault
package org.kigumi.result.ui.view;

import org.eclipse.jdt.annotation.NonNullByDefault;
