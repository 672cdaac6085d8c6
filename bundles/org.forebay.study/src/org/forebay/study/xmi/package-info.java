/** The {@code .forebay} file: the EMF model as XMI. */
@NonNullByDefault
package org.forebay.study.xmi;

import org.eclipse.jdt.annotation.NonNullByDefault;
