/** Methods that make each component convex and train on an LP. */
@NonNullByDefault
package org.forebay.method.component;

import org.eclipse.jdt.annotation.NonNullByDefault;
