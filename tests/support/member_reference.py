"""The methods of section-resistance and beam-column in plain Python, in N and mm. It uses none of our clauses."""

from functools import cache
from math import hypot, inf, pi, sqrt
from types import SimpleNamespace

import pytest

import calcsheet
from calcsheet.catalogue.sections import catalogue

E, G = 210_000, 81_000
NAMES = "h b t_w t_f r A I_y I_z I_T I_w W_el_y W_el_z W_el_u W_el_v W_pl_y W_pl_z"


@cache
def properties(name):
    section = calcsheet.section(name)
    s = SimpleNamespace(shape=section.shape, cold=section.cold, hollow=section.hollow)
    for key in NAMES.split():
        if (value := getattr(section, key)) is not None:
            setattr(s, key, value.m_as(f"mm^{value.dimensionality['[length]']}"))
    s.webs, s.h_w = 2 if s.shape == "RHS" else 1, s.h - 2 * s.t_f
    if s.shape == "RHS":
        s.c_f, s.c_w = s.b - 3 * s.t_f, s.h - 3 * s.t_f
    elif s.shape in ("I", "channel"):
        s.c_f, s.c_w = (s.b - s.t_w) / 2 - s.r if s.shape == "I" else s.b - s.t_w - s.r, s.h_w - 2 * s.r
    return s


def rank(slenderness, *limits):
    return next((number for number, limit in enumerate(limits, 1) if slenderness <= limit), 4)


def classes(s, f_y, N):
    """In compression, about y-y, about z-z, and under N with bending about y-y."""
    e = sqrt(235 / f_y)
    if s.shape == "CHS":
        return [rank(s.h / s.t_w / e**2, 50, 70, 90)] * 4
    if s.shape == "angle":
        return [3 if s.h / s.t_w <= 15 * e and s.h + s.b <= 23 * e * s.t_w else 4] * 4
    f, w = s.c_f / s.t_f / e, s.c_w / s.t_w / e
    flange, web = rank(f, 33, 38, 42) if s.hollow else rank(f, 9, 10, 14), rank(w, 33, 38, 42)
    a, psi = min(0.5 + N / (2 * s.webs * s.c_w * s.t_w * f_y), 1), min(2 * N / (s.A * f_y) - 1, 1)
    third = 42 / (0.67 + 0.33 * psi) if psi > -1 else 62 * (1 - psi) * sqrt(-psi)
    limits = [inf] if a <= 0 else [36 / a, 41.5 / a] if a <= 0.5 else [396 / (13 * a - 1), 456 / (13 * a - 1)]
    about_z = {"I": flange, "channel": max(flange, web), "RHS": max(web, rank(f, 72, 83, 124))}[s.shape]
    return max(flange, web), max(flange, rank(w, 72, 83, 124)), about_z, max(flange, rank(w, *limits, third))


def internal(slenderness, f_y, psi=1):
    k = 4 if psi == 1 else 23.9 if psi == -1 else 7.81 - 6.29 * psi + 9.78 * psi**2
    p = slenderness / (28.4 * sqrt(235 / f_y * k))
    return 1 if p <= 0.5 + sqrt(0.085 - 0.055 * psi) else min(1, (p - 0.055 * (3 + psi)) / p**2)


def outstand(slenderness, f_y, k=0.43):
    p = slenderness / (28.4 * sqrt(235 / f_y * k))
    return 1 if p <= 0.748 else min(1, (p - 0.188) / p**2)


def without(A, I, strips):
    """The centroid and the second moment that are left by strips of (width, low, high)."""
    for power, total in ((1, A), (2, 0), (3, I)):
        yield total - sum(width * (high**power - low**power) / power for width, low, high in strips)


def effective(s, f_y):
    """A_eff, W_eff_y and W_eff_z."""
    if s.shape == "angle":
        return s.A - (1 - outstand(s.h / s.t_w, f_y)) * (s.h + s.b) * s.t_w, None, None
    if s.shape not in ("I", "RHS"):
        return None, None, None

    def lost(c, t):
        return c * (1 - internal(c / t, f_y)) if s.hollow else 2 * c * (1 - outstand(c / t, f_y))

    def modulus(I, h, c_f, c_w):
        strips = [(lost(c_f, s.t_f), h / 2 - s.t_f, h / 2)]
        A, S, _ = without(s.A, I, strips)
        psi = (-c_w / 2 - S / A) / (c_w / 2 - S / A)
        rho, b_c = internal(c_w / s.t_w, f_y, psi), c_w / (1 - psi)
        strips.append((s.webs * s.t_w, c_w / 2 - b_c + 0.6 * rho * b_c, c_w / 2 - 0.4 * rho * b_c))
        A, S, J = without(s.A, I, strips)
        return (J - S**2 / A) / (h / 2 - S / A)

    A_eff = s.A - 2 * lost(s.c_f, s.t_f) * s.t_f - s.webs * (1 - internal(s.c_w / s.t_w, f_y)) * s.c_w * s.t_w
    if s.hollow:
        return A_eff, modulus(s.I_y, s.h, s.c_f, s.c_w), modulus(s.I_z, s.b, s.c_w, s.c_f)
    psi = 1 - 2 * s.c_f / s.b
    tip = (1 - outstand(s.c_f / s.t_f, f_y, 0.57 - 0.21 * psi + 0.07 * psi**2)) * s.c_f
    A, S, J = without(s.A, s.I_z, [(2 * s.t_f, s.b / 2 - tip, s.b / 2)])
    return A_eff, modulus(s.I_y, s.h, s.c_f, s.c_w), (J - S**2 / A) / (s.b / 2 - S / A)


def basis(s, f_y, number, tension=False):
    if number <= 2:
        return s.A, s.W_pl_y, s.W_pl_z
    W_y, W_z = (s.W_el_u, s.W_el_v) if s.shape == "angle" else (s.W_el_y, s.W_el_z)
    if number == 3:
        return s.A, W_y, W_z
    (_, about_y, about_z, _), (A, W_eff_y, W_eff_z) = classes(s, f_y, 0), effective(s, f_y)
    return s.A if tension or not A else A, W_eff_y if about_y == 4 else W_y, W_eff_z if about_z == 4 else W_z


def shear(s, f_y, eta):
    """A_v and V_c_Rd along z, and then along y."""
    rolled = s.A - 2 * s.b * s.t_f + (s.t_w + getattr(s, "r", 0) * (2 if s.shape == "I" else 1)) * s.t_f
    areas = {
        "I": (max(rolled, eta * s.h_w * s.t_w), s.A - s.h_w * s.t_w),
        "channel": (rolled, 2 * s.b * s.t_f),
        "RHS": (s.A * s.h / (s.b + s.h), s.A * s.b / (s.b + s.h)),
        "CHS": (2 * s.A / pi,) * 2,
        "angle": ((s.h - s.t_w / 2) * s.t_w, (s.b - s.t_w / 2) * s.t_w),
    }[s.shape]
    depths = (s.h_w if s.shape not in ("CHS", "angle") else 0, s.b - 2 * s.t_w if s.shape == "RHS" else 0)
    for A_v, depth in zip(areas, depths, strict=True):
        slenderness = depth / s.t_w / sqrt(235 / f_y)
        area = min(eta, 0.83 * 86.4 / slenderness) * s.webs * depth * s.t_w if slenderness > 72 / eta else inf
        yield A_v, min(A_v, area) * f_y / sqrt(3)


def cross_section(s, f_y, eta, N, M_y, M_z, V_z, V_y, holes=(0, 0, 0), K=1, plastic=True):
    """The results by name. K is the rupture stress over f_y."""
    compression, about_y, about_z, combined = classes(s, f_y, N)
    acting = [combined if M_y else compression if N > 0 else 0, about_z if M_z else 0]
    out = {"section_class": (number := max(acting) or about_y)}
    k_y, k_z, N_t = 1, 1, s.A * f_y
    if any(holes[:2]):
        in_flange, in_web, d_0 = holes
        A_net = s.A - d_0 * ((1 if s.shape == "angle" else 2) * in_flange * s.t_f + s.webs * in_web * s.t_w)
        k_y = min(1, K * (1 - in_flange * d_0 / s.b), K * A_net / s.A)
        k_z = min(k_y, K * (1 - in_web * d_0 / s.h)) if s.shape in ("channel", "RHS") else k_y
        N_t = min(N_t, K * A_net * f_y)
        out |= {"k_net_y": k_y, "k_net_z": k_z}
    out["ratio_N"] = N / (basis(s, f_y, compression)[0] * f_y) if N > 0 else -N / N_t
    if M_y:
        out["ratio_M_y"] = M_y / (k_y * basis(s, f_y, about_y)[1] * f_y)
    if M_z:
        out["ratio_M_z"] = M_z / (k_z * basis(s, f_y, about_z)[2] * f_y)
    if s.shape == "CHS":
        M_y, M_z, V_z, V_y = hypot(M_y, M_z), 0, hypot(V_z, V_y), 0
    (A_v, V_z_Rd), (_, V_y_Rd) = shear(s, f_y, eta)
    out |= {"ratio_V_z": V_z / V_z_Rd} if V_z else {}
    out |= {"ratio_V_y": V_y / V_y_Rd} if V_y else {}
    if V_z < V_z_Rd and V_y < V_y_Rd:
        out["rho"] = rho = max(2 * V_z / V_z_Rd - 1, 2 * V_y / V_y_Rd - 1, 0) ** 2
        (A, W_y, W_z), f = basis(s, f_y, number, N < 0), (1 - rho) * f_y
        if rho and s.shape not in ("CHS", "angle") and number < 4 and V_y <= V_y_Rd / 2 and not M_z:
            t = s.webs * s.t_w
            d = s.h_w if s.shape == "I" else A_v / t
            A, W_y, f = A - rho * A_v, W_y - rho * t * (d**2 / 4 if number < 3 else d**3 / (6 * s.h)), f_y
            if s.h_w / s.t_w > 72 * sqrt(235 / f_y) / eta:
                W_y = min(W_y, (1 - rho) * s.W_pl_y + rho * s.b * s.t_f * (s.h - s.t_f))
        out["n"] = n = N / (A * f) if N >= 0 else -N / (k_y * A * f if rho else N_t)
        m_y, m_z = M_y and M_y / (k_y * W_y * f), M_z and M_z / (k_z * W_z * f)
        out["ratio_combined"] = n + m_y + m_z
        if plastic and number < 3 and s.shape != "channel" and k_z == 1 and n < 1:
            a, web = min(max(1 - 2 * s.b * s.t_f / A, 0), 0.5), (1 - rho) * s.h_w * s.t_w * f_y
            left_y, left_z, powers = min(1, (1 - n) / (1 - a / 2)), 1, (2, max(1, 5 * n))
            if s.shape == "I":
                left_y = 1 if n <= 0.25 and abs(N) <= web / 2 else left_y
                left_z = 1 if abs(N) <= web or n <= a else 1 - ((n - a) / (1 - a)) ** 2
            elif s.shape == "RHS":
                left_z = min(1, (1 - n) / (1 - min(1 - 2 * s.h * s.t_w / s.A, 0.5) / 2))
                powers = (min(6, 1.66 / (1 - 1.13 * n**2)) if n <= 0.8 else 6,) * 2
            else:
                left_y = 1 - n**1.7
            out["ratio_combined"] = max(n, m_y / left_y, m_z / left_z)
            if M_y and M_z:
                out["ratio_biaxial"] = (m_y / left_y) ** powers[0] + (m_z / left_z) ** powers[1]
    return out | {"utilisation": max(value for name, value in out.items() if name.startswith("ratio"))}


def diagram(M_1, M_2, load, M_s):
    """By stepping along the member, and integrating the moment twice for the deflection."""
    steps, M_0 = 600, 0 if load == "none" else M_s - (M_1 + M_2) / 2
    xs = [step / steps for step in range(steps + 1)]
    M = [M_1 + (M_2 - M_1) * x + M_0 * (4 * x * (1 - x) if load == "uniform" else 1 - abs(2 * x - 1)) for x in xs]
    w = [0, 0]
    for moment in M[1:-1]:
        w.append(2 * w[-1] - w[-2] - moment / steps**2)
    M_h, other = sorted((M_1, M_2), key=abs, reverse=True)
    d = SimpleNamespace(M=max(map(abs, M)), psi=other / M_h if M_h else 1, load=load if M_0 else "none", M_h=M_h)
    d.w = max(abs(value - x * w[-1]) for x, value in zip(xs, w, strict=True))
    d.VL = abs(M_2 - M_1) + (4 if load == "uniform" else 2) * abs(M_0)
    if not M_0:
        C_m = 0.6 + 0.4 * d.psi
    elif abs(M_s) > abs(M_h):
        a = M_h / M_s * (1 + 2 * d.psi if M_h / M_s < 0 and d.psi < 0 else 1)
        C_m = 0.95 + 0.05 * a if load == "uniform" else 0.9 + 0.1 * a
    else:
        turned = -min(d.psi, 0)
        C_m = (0.2 if M_s / M_h >= 0 else 0.1 + 0.1 * turned if load == "uniform" else 0.2 * turned) + 0.8 * abs(
            M_s / M_h
        )
    d.C_m = max(C_m, 0.4)
    return d


def chi(slenderness, curve, plateau=0.2, beta=1):
    alpha = {"0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}[curve]
    Phi = (1 + alpha * (slenderness - plateau) + beta * slenderness**2) / 2
    return min(1, 1 / (Phi + sqrt(Phi**2 - beta * slenderness**2)))


def curves(s, S460):
    if s.hollow:
        return "cc" if s.cold else "00" if S460 else "aa"
    if s.h / s.b > 1.2 + 1e-9 and s.t_f <= 40:
        return "00" if S460 else "ab"
    return ("aa" if S460 else "bc") if s.t_f <= 100 else "cc" if S460 else "dd"


def lateral(s, slenderness, k_c, UK, rolled):
    deep = (s.h / s.b > 2) + (UK and s.h / s.b > 3.1)
    if slenderness <= 0.4:
        return 1
    if not rolled or (s.hollow and not UK):
        return chi(slenderness, "d" if s.hollow else "abb"[deep])
    reduction = min(chi(slenderness, "cdd"[deep] if s.cold else "bcd"[deep], 0.4, 0.75), slenderness**-2)
    return min(reduction / min(1, 1 - (1 - k_c) * (1 - 2 * (slenderness - 0.8) ** 2) / 2), 1, slenderness**-2)


def member(s, f_y, S460, UK, N, L, L_y, L_z, L_LT, held, y, z, annex_a, rolled):
    """The results of beam-column by name. y and z are diagrams."""
    section = cross_section(s, f_y, 1 if UK else 1.2, N, y.M, z.M, y.VL / L, z.VL / L)
    out = {"section_class": section["section_class"], "ratio_section": section["utilisation"]}
    if N <= 0 and not y.M and not z.M:
        return out | {"utilisation": out["ratio_section"]}
    number = max(out["section_class"], classes(s, f_y, 0)[1] if y.M else 1)
    (A, W_y, W_z), N = basis(s, f_y, number, N < 0), max(N, 0)
    critical = [pi**2 * E * s.I_y / L_y**2, inf if held else pi**2 * E * s.I_z / L_z**2]
    critical.append(inf if held else (G * s.I_T + pi**2 * E * s.I_w / L_LT**2) * s.A / (s.I_y + s.I_z))

    def modes(area):
        pairs = zip(critical[: 2 if s.hollow else 3], curves(s, S460) + curves(s, S460)[1], strict=False)
        return [chi(sqrt(area * f_y / N_cr), curve) for N_cr, curve in pairs]

    chis, (l_y, l_z) = modes(A), (sqrt(A * f_y / N_cr) for N_cr in critical[:2])
    n_y, n_z, C_1, l_0, chi_LT = N / (chis[0] * A * f_y), N / (min(chis[1:]) * A * f_y), 1, 0, 1
    if not held and not (s.hollow and s.h == s.b):
        k_c = 1
        if L_LT == L and y.load == "none":
            C_1 = min((1.33 - 0.33 * y.psi) ** 2, 1.77 - 1.04 * y.psi + 0.27 * y.psi**2, 2.55)
            k_c = 1 / (1.33 - 0.33 * y.psi)
        elif L_LT == L and not y.M_h:
            C_1, k_c = (1.127, 0.94) if y.load == "uniform" else (1.348, 0.86)
        l_0 = sqrt(W_y * f_y / (pi / L_LT * sqrt(E * s.I_z * (G * s.I_T + pi**2 * E * s.I_w / L_LT**2))))
        chi_LT = lateral(s, l_0 / sqrt(C_1), C_1**-0.5 if UK else k_c, UK, rolled)
    m_y, m_z = y.M / (chi_LT * W_y * f_y), z.M / (W_z * f_y)
    out |= {"chi_LT_mod": chi_LT, "ratio_LT": m_y}
    if N:
        area = basis(s, f_y, classes(s, f_y, 0)[0])[0]
        out["ratio_axial"] = N / (min(modes(area)) * area * f_y)
    shares = n_y, n_z  # past the buckling resistance, the factors stay as they are there
    N, n_y, n_z = N / max(1, n_y, n_z), min(n_y, 1), min(n_z, 1)
    sway = 1 if annex_a else 0.9
    least_y, least_z = (sway if L_cr > L else 1 if L_cr < 0.69 * L else 0 for L_cr in (L_y, L if held else L_z))
    if annex_a:
        r_y, r_z, r_T = (N / N_cr for N_cr in critical)
        C_y, C_z = (
            max(
                least,
                0.79 + 0.21 * d.psi + 0.36 * (d.psi - 0.33) * r if d.load == "none" else 1 - r + pi**2 * d.w / d.M * r,
            )
            for d, r, least in ((y, r_y, least_y), (z, r_z, least_z))
        )
        a, C_LT, stable = max(0, 1 - s.I_T / s.I_y), 1, (1 - r_z) * (1 - r_T)
        if l_0 > 0.2 * sqrt(C_1) * stable**0.25:
            root = a * sqrt(y.M / (N or 1e-20) * A / (W_y if number == 4 else s.W_el_y))
            C_y += (1 - C_y) * root / (1 + root)
            C_LT = max(1, C_y**2 * a / sqrt(stable))
        mu_y, mu_z = (1 - r_y) / (1 - chis[0] * r_y), (1 - r_z) / (1 - chis[1] * r_z)
        k = [mu * C for mu in (mu_y, mu_z) for C in (C_y * C_LT / (1 - r_y), C_z / (1 - r_z))]
        if number < 3:
            e_y, e_z, n, l = s.W_el_y / s.W_pl_y, s.W_el_z / s.W_pl_z, N / (A * f_y), max(l_y, l_z)
            w_y, w_z, twist = min(1 / e_y, 1.5), min(1 / e_z, 1.5), a * l_0 / (0.1 + l_z**4) * m_y / C_y
            b, c = a * l_0**2 * m_y * m_z / 2, 10 * a * l_0**2 / (5 + l_z**4) * m_y / C_y
            k[0] /= max(e_y, 1 + (w_y - 1) * ((2 - 1.6 / w_y * C_y**2 * (l + l * l)) * n - b))
            k[1] /= max(e_z, (1 + (w_z - 1) * ((2 - 14 * (C_z * l) ** 2 / w_z**5) * n - c)) / 0.6 / sqrt(w_z / w_y))
            d = 2 * twist * m_z / C_z
            k[2] /= max(e_y, (1 + (w_y - 1) * ((2 - 14 * (C_y * l) ** 2 / w_y**5) * n - d)) / 0.6 / sqrt(w_y / w_z))
            k[3] /= max(e_z, 1 + (w_z - 1) * (2 - 1.6 / w_z * C_z**2 * (l + l * l) - 1.7 * twist) * n)
    else:
        C_y, C_z, C_LT = max(y.C_m, least_y), max(z.C_m, least_z), y.C_m if L_LT == L else 1
        if number < 3:
            k_yy = C_y * (1 + (min(l_y, 1) - 0.2) * n_y)
            k_zz = C_z * (1 + (min(l_z, 1) - 0.2 if s.hollow else 2 * min(l_z, 1) - 0.6) * n_z)
            k = [k_yy, 0.6 * k_zz, 0.6 * k_yy, k_zz]
        else:
            k_yy, k_zz = C_y * (1 + 0.6 * min(l_y, 1) * n_y), C_z * (1 + 0.6 * min(l_z, 1) * n_z)
            k = [k_yy, k_zz, 0.8 * k_yy, k_zz]
        if chi_LT < 1 or not (held or s.hollow):
            k[2] = 1 - (0.1 if number < 3 else 0.05) * min(l_z, 1) * n_z / (C_LT - 0.25)
            k[2] = min(k[2], 0.6 + l_z) if number < 3 and l_z < 0.4 else k[2]
    out |= dict(zip(("k_yy", "k_yz", "k_zy", "k_zz"), k, strict=True)) | {"C_my": C_y, "C_mz": C_z}
    out |= {"ratio_y": shares[0] + k[0] * m_y + k[1] * m_z, "ratio_z": shares[1] + k[2] * m_y + k[3] * m_z}
    return out | {"utilisation": max(value for name, value in out.items() if name.startswith("ratio"))}


SLENDER = ["HE 300 AA", "UB 406x140x39", "SHS 200x200x5", "RHS 400x200x8", "CFRHS 200x100x4", "UC 152x152x23"]


def steel(rng, families):
    """Inputs for any section in any steel, with slender ones often, and the section's properties."""
    name = rng.choice(SLENDER if rng.random() < 0.25 else catalogue((rng.choice(families),)).names())
    grade, f_y = rng.choice([("S235", 235), ("S275", 265), ("S355", 355), ("S460", 460), ("S460", 690)])
    inputs = {"section": name, "grade": grade, "f_y": f_y, "annex": rng.choice(["UK", "recommended"])}
    return inputs, properties(name)


def share(rng, size, chance=0.6):
    return rng.uniform(-size, size) if rng.random() < chance else 0


def assert_same(calc, expected, inputs, tolerance=1e-9):
    assert {name: calc[name] for name in expected} == pytest.approx(expected, rel=tolerance, abs=1e-12), inputs
