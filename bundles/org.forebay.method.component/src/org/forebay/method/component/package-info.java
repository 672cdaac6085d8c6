/** Methods that make each component convex and train on a linear programme. */
@NonNullByDefault
package org.forebay.method.component;

import org.eclipse.jdt.annotation.NonNullByDefault;
