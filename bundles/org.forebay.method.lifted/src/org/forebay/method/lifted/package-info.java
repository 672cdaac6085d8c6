/** The method whose cuts bend, so that a valid bound can close on the optimum. */
@NonNullByDefault
package org.forebay.method.lifted;

import org.eclipse.jdt.annotation.NonNullByDefault;
