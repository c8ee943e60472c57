"""The composite sheets worked again in plain floats, in N and mm, with none of calcsheet's clauses or tables.

Only the section's properties, its class and f_y are taken from calcsheet. Statics and deflections are summed load by
load, and second moments of area are taken about the centroid, where the sheets use closed forms.
"""

from math import cos, floor, pi, radians, sin, sqrt, tan
from types import SimpleNamespace

E, G = 210e3, 81e3
MODULI = {20: 30e3, 25: 31e3, 30: 33e3, 35: 34e3, 40: 35e3, 45: 36e3, 50: 37e3, 55: 38e3, 60: 39e3}


def concrete_of(x):
    light, f_ck = x.concrete[0] == "L", int(x.concrete.split("/")[0].lstrip("LC"))
    share = x.rho_dry / 2200 if light else 1
    dry = (x.rho_dry / 100 + 1 if light else 25) * 1e-6
    E_cm = MODULI[f_ck] * share**2
    return SimpleNamespace(light=light, f_ck=f_ck, E_cm=E_cm, eta_1=0.4 + 0.6 * share, dry=dry, wet=dry + 1e-6)


def factors(x, permanent, variable, psi_0):
    """The factors on the permanent and the variable load."""
    a, b = (1.35, 1.5 * psi_0), (1.35 * (0.925 if x.annex == "UK" else 0.85), 1.5)
    options = {"6.10": [(1.35, 1.5)], "6.10ab": [a, b], "6.10b": [b]}[x.combination]
    return max(options, key=lambda pair: pair[0] * permanent + pair[1] * variable)


class Span:
    """A simple span. A load is a pair: each of the equal point loads, and the uniform load."""

    def __init__(self, L, count):
        self.L, self.places = L, [L * j / (count + 1) for j in range(1, count + 1)]

    def shear(self, load, at):
        F, q = load
        return (F * len(self.places) + q * self.L) / 2 - q * at - F * sum(p < at - 1 for p in self.places)

    def moment(self, load, at):
        F, q = load
        return self.shear(load, 0) * at - q * at**2 / 2 - F * sum(max(at - p, 0) for p in self.places)

    def sag(self, load, I):
        (F, q), L = load, self.L
        near = [min(p, L - p) for p in self.places]
        return (5 * q * L**4 / 384 + sum(F * p * (3 * L**2 - 4 * p**2) / 48 for p in near)) / (E * I)

    def design(self, x, permanent, variable, psi_0):
        on_G, on_Q = factors(x, self.moment(permanent, self.L / 2), self.moment(variable, self.L / 2), psi_0)
        return [on_G * g + on_Q * q for g, q in zip(permanent, variable, strict=True)]


def plastic(s, f_y, h_slab, per_depth, N, rho=0):
    """The moment, the place of the neutral axis and its depth."""
    h_w = s.h - 2 * s.t_f
    t_w, N_a = (1 - rho) * s.t_w, (s.A - rho * h_w * s.t_w) * f_y
    N = min(N, N_a)
    arm, pressed = s.h / 2 + h_slab - N / per_depth / 2, (N_a - N) / 2
    if not pressed:
        return N * arm, "slab", N / per_depth
    if pressed <= s.b * s.t_f * f_y:
        z = pressed / (s.b * f_y)
        return N * arm + pressed * (s.h - z), "flange", h_slab + z
    z = min(N / (2 * t_w * f_y), h_w / 2) if t_w else h_w / 2
    bare = (s.W_pl_y - rho * h_w**2 * s.t_w / 4) * f_y
    return bare + N * (arm - z) + t_w * f_y * z**2, "web", h_slab + s.h / 2 - z


def buckling(x, s, W, f_y, a):
    if x.ltb_method == "mcr":
        M_cr = x.C_1 * pi / a * sqrt(E * s.I_z * (G * s.I_T + pi**2 * E * s.I_w / a**2))
        slender = sqrt(W * f_y / M_cr)
    else:
        slender = 0.9 * a / s.i_z / (pi * sqrt(E / f_y)) * sqrt(W / s.W_pl_y / x.C_1)
    alpha = 0.34 if s.h / s.b <= 2 else 0.76 if x.annex == "UK" and s.h / s.b > 3.1 else 0.49
    phi = 0.5 * (1 + alpha * (slender - 0.4) + 0.75 * slender**2)
    return W * f_y * (1 if slender <= 0.4 else min(1 / (phi + sqrt(phi**2 - 0.75 * slender**2)), 1, slender**-2))


def stud_resistance(x, c, primary):
    f_u = min(x.f_u_sc, 500 if primary else 450)
    solid = min(0.8 * f_u * pi * x.d_sc**2 / 4, 0.29 * x.d_sc**2 * sqrt(c.f_ck * c.E_cm)) / 1.25
    if primary:
        return solid * min(1, 0.6 * x.b_0 / x.h_p * (min(x.h_sc, x.h_p + 75) / x.h_p - 1))
    caps = (0.75, 0.6) if x.stud_welding == "holes" else (0.85, 0.7) if x.t_p <= 1 else (1, 0.8)
    k_t = min(0.7 / sqrt(x.n_r) * x.b_0 / x.h_p * (x.h_sc / x.h_p - 1), caps[x.n_r - 1])
    return solid * k_t * (0.7 if x.n_r == 2 and x.annex == "UK" else 1)


def beam(x, s, f_y, section_class):
    """The results of either beam sheet, and its ratios in the order of its checks."""
    primary, c, r = hasattr(x, "n_sec"), concrete_of(x), {}
    L, h_c, h_w = x.L * 1e3, x.h_slab - x.h_p, s.h - 2 * s.t_f
    span, width = Span(L, x.n_sec if primary else 0), 1e3 * (x.L_sec if primary else x.spacing)
    bay = span.places[0] if primary else L / 2
    thick, own = x.h_slab - x.h_void + x.h_pond, s.mass * 9.81e-3 * x.self_weight

    def load(pressure, beams=False):
        if primary:
            return (pressure * bay + beams * x.g_sec) * width, beams * own
        return 0, pressure * width + beams * own

    eta, slender = 1 if x.annex == "UK" else 1.2, h_w / s.t_w / sqrt(235 / f_y)
    V_Rd = max(s.A - 2 * s.b * s.t_f + (s.t_w + 2 * s.r) * s.t_f, eta * h_w * s.t_w) * f_y / sqrt(3)
    if slender > 72 / eta:
        V_Rd = min(V_Rd, min(eta, 0.83 * 86.4 / slender) * f_y * h_w * s.t_w / sqrt(3))

    def rho(V):
        return min(max(2 * V / V_Rd - 1, 0) ** 2, 1)

    first = c.dry * thick + x.g_deck / 1e3
    permanent, imposed = load(first + x.g_add / 1e3, True), load(x.q_k / 1e3)
    design = span.design(x, permanent, imposed, 0.7)
    r.update(M_Ed=span.moment(design, L / 2), V_Ed=span.shear(design, 0), V_Rd=V_Rd)
    ratios = [r["V_Ed"] / V_Rd]
    if not x.propped:
        wet, fixed = c.wet * thick, x.wet_concrete == "permanent"
        cast = span.design(x, load(x.g_deck / 1e3 + wet * fixed, True), load(x.q_k_c / 1e3 + wet * (not fixed)), 1)
        M, V, W = span.moment(cast, L / 2), span.shear(cast, 0), s.W_pl_y if section_class < 3 else s.W_el_y
        lost = primary * rho(V)
        W_V = W - lost * s.t_w * (h_w**2 / 4 if section_class < 3 else h_w**3 / (6 * s.h))
        if slender > 72 / eta:
            W_V = min(W_V, (1 - lost) * s.W_pl_y + lost * s.b * s.t_f * (s.h - s.t_f))
        r.update(M_Ed_c=M, V_Ed_c=V, M_c_Rd=f_y * W_V)
        if primary:
            r["M_b_Rd"] = buckling(x, s, W, f_y, bay)
            r["w_c"] = span.sag(load((x.g_deck + x.q_k_c) / 1e3 + wet, True), s.I_y)
        ratios += [V / V_Rd, M / r["M_c_Rd"], M / r["M_b_Rd"]] if primary else [M / r["M_c_Rd"], V / V_Rd]

    P, b_eff = stud_resistance(x, c, primary), min(L / 4, width)
    per_depth = 0.85 * c.f_ck / 1.5 * b_eff
    count = x.n_sc_end + x.n_sc_inner * (x.n_sec > 2) if primary else x.n_r * floor(L / 2 / x.s_rib)
    N_f = min(per_depth * h_c, s.A * f_y)
    N = min(count * P, N_f)
    least = 1 if L > 25e3 else max(0.4, 1 - 355 / f_y * (0.75 - 0.03 * x.L))
    M_f, _, depth = plastic(s, f_y, x.h_slab, per_depth, N_f)
    beta = min(1, 1 - 0.6 * (depth / (s.h + x.h_slab) - 0.15)) if x.grade > "S355" else 1
    main = rho(span.shear(design, span.places[(x.n_sec - 1) // 2])) if primary else 0
    M, pna, _ = plastic(s, f_y, x.h_slab, per_depth, N, main)
    r.update(P_Rd=P, N_c=N, eta_sc=N / N_f, eta_sc_min=least, beta=beta, M_pl_Rd=beta * M_f, M_Rd=beta * M, pna=pna)
    ratios += [least * N_f / N, r["M_Ed"] / r["M_Rd"]]
    change = N
    if primary:
        r["rho"] = main
    if primary and x.n_sec > 2:
        N_1, r["rho_1"] = min(x.n_sc_end * P, N_f), rho(span.shear(design, bay))
        r["M_Rd_1"] = beta * plastic(s, f_y, x.h_slab, per_depth, N_1, r["rho_1"])[0]
        ratios.append(span.moment(design, bay) / r["M_Rd_1"])
        change = max(N_1, N - N_1)
    if not primary and beta * M_f > 2.5 * s.W_pl_y * f_y:
        r["M_Rd_quarter"] = beta * plastic(s, f_y, x.h_slab, per_depth, min(count * P / 2, N_f))[0]
        ratios.append(span.moment(design, L / 4) / r["M_Rd_quarter"])

    v, angle = change / 2 / h_c / bay, radians(x.theta_f)
    strut = 0.5 * c.eta_1 * 0.85 if c.light else 0.6 * (0.85 if x.annex == "UK" else 1)
    r["v_Rd_max"] = strut * (1 - c.f_ck / 250) * c.f_ck / 1.5 * sin(angle) * cos(angle)
    r["A_sf_req"] = h_c * max(v * tan(angle) * 1.15, 0.08 * sqrt(c.f_ck)) / 500
    ratios += [v / r["v_Rd_max"], r["A_sf_req"] / (x.A_sf / 1e3)]

    def elastic(creep):
        """The second moment of area, and the first moment of the concrete about the centroid."""
        A_c, y_c = b_eff * h_c * c.E_cm / (creep * E), s.h / 2 + x.h_slab - h_c / 2
        y = A_c * y_c / (A_c + s.A)
        return s.I_y + s.A * y**2 + A_c * (h_c**2 / 12 + (y_c - y) ** 2), A_c * (y_c - y)

    (I_G, S), (I_Q, _) = map(elastic, (2, 2) if x.modular_ratio == "average" else (3, 1))
    slips = N / N_f < 0.5 or (x.h_p > 80 and not primary)
    slip = slips * (0.5 if x.propped else 0.3) * (1 - N / N_f)
    for name, carried, I in (("w_G", permanent if x.propped else load(x.g_add / 1e3), I_G), ("w_Q", imposed, I_Q)):
        r[name] = (1 - slip) * span.sag(carried, I) + slip * span.sag(carried, s.I_y)
    r["w_a"] = 0 if x.propped else span.sag(load(first, True), s.I_y)
    shrinks = 500e-6 if c.light else 325e-6 * (L / (s.h + x.h_slab) > 20)
    r["w_cs"] = shrinks * S / I_G * L**2 / 8
    r["w_total"] = r["w_a"] + r["w_G"] + r["w_Q"] + r["w_cs"] - x.precamber
    F, q = load(first + (x.g_add + 0.1 * x.q_k) / 1e3, True)
    r["f_1"] = (span.sag((0, q), elastic(1)[0]) / 17.8**2 + span.sag((F, 0), elastic(1)[0]) / 15.8**2) ** -0.5
    ratios += [r["w_Q"] * 360 / L, abs(r["w_total"]) * 200 / L, *([x.f_min / r["f_1"]] if x.f_min else [])]
    return r, ratios


def slab(x):
    """The results of the slab sheet for each mm of width, and its ratios in the order of its checks."""
    c, L, h_c, d_p = concrete_of(x), x.L * 1e3, x.h_slab - x.h_p, x.h_slab - x.e
    span, A, I_p, deck, thick = Span(L, 0), x.A_pe / 1e3, x.I_p * 10, x.g_deck / 1e3, x.h_slab - x.h_void
    w_0 = span.sag((0, deck + c.wet * thick), I_p)
    ponds = w_0 >= x.h_slab / 10 or (x.annex == "UK" and w_0 > min(L / 180, 20))
    limit = L / 180 if x.annex != "UK" else min(L / 130, 30) if ponds else min(L / 180, 20)
    total = thick + 0.7 * w_0 * ponds
    r = {"ponding": ponds, "h_pond": total - thick, "w_s": span.sag((0, deck + c.wet * total), I_p)}
    wet, fixed = c.wet * total, x.wet_concrete == "permanent"
    cast = span.design(x, (0, deck + wet * fixed), (0, x.q_k_c / 1e3 + wet * (not fixed)), 1)
    patch = min(L, 3000)
    working = 1.5 * min(max(0.1 * c.wet * thick, 0.75e-3), 1.5e-3) * patch
    r["M_Ed_c"] = span.moment(cast, L / 2) + working / 2 * (L / 2 - patch / 4)
    r["V_Ed_c"] = span.shear(cast, 0) + working * (L - patch / 2) / L
    design = span.design(x, (0, c.dry * total + deck + x.g_add / 1e3), (0, x.q_k / 1e3), 0.7)
    N_p, stress, M_deck = A * x.f_yp, 0.85 * c.f_ck / 1.5, x.M_Rd_deck * 1e3
    share, e_p, M_pa = stress * h_c / N_p, x.e_p or x.h_p, x.M_pa * 1e3 if x.M_pa else M_deck
    if share >= 1:
        r.update(pna="concrete", M_pl_Rd=N_p * (d_p - N_p / stress / 2))
    else:
        z = x.h_slab - h_c / 2 - (1 - share) * e_p - share * x.e
        r.update(pna="deck", M_pl_Rd=stress * h_c * z + M_pa * min(1.25 * (1 - share), 1))
    r["V_l_Rd"] = d_p / 1.25 * (4 * x.m_deck * (x.A_p or x.A_pe) / 1e3 / L + x.k_deck)
    r["v_min"] = (0.028 * c.eta_1 if c.light else 0.035) * min(2, 1 + sqrt(200 / d_p)) ** 1.5 * sqrt(c.f_ck)
    n, ribs = 2 * E / c.E_cm, x.h_p - x.h_void
    parts = [(h_c / n, h_c / 2, h_c**3 / 12 / n), (ribs / n, h_c + x.h_p / 3, ribs * x.h_p**2 / 18 / n), (A, d_p, I_p)]
    area, first = sum(a for a, _, _ in parts), sum(a * y for a, y, _ in parts)
    r["I_u"] = sum(own + a * y**2 for a, y, own in parts) - first**2 / area
    axis = sqrt((n * A) ** 2 + 2 * n * A * d_p) - n * A
    r["I_cr"] = A * (d_p - axis) * (d_p - axis / 3) + I_p
    w_Q, w_qp = (span.sag((0, q / 1e3), (r["I_u"] + r["I_cr"]) / 2) for q in (x.q_k, x.g_add + 0.3 * x.q_k))
    r["A_s_min"], V = 0.002 * h_c, span.shear(design, 0)
    ratios = [r["w_s"] / limit, r["M_Ed_c"] / M_deck, *([r["V_Ed_c"] / x.V_Rd_deck] if x.V_Rd_deck else [])]
    ratios += [span.moment(design, L / 2) / r["M_pl_Rd"], V / r["V_l_Rd"], V / (r["v_min"] * d_p * x.b_0 / x.s_rib)]
    return r, [*ratios, w_Q * 360 / L, w_qp * 500 / L]
