"""The joint sheets worked again in plain N and mm, with none of calcsheet's clauses. Forces come out in N.

Each function takes a sheet's inputs, and gives its results and the ratio of every check.
"""

from math import cos, hypot, inf, pi, radians, sin, sqrt, tan

# d, A_s, normal hole, oversize hole, short slot, d_m, d_w
BOLTS = {
    "M12": (12, 84.3, 13, 15, 16, 19.0, 24),
    "M16": (16, 157, 18, 20, 22, 25.4, 30),
    "M20": (20, 245, 22, 24, 26, 31.5, 37),
    "M22": (22, 303, 24, 26, 28, 35.6, 39),
    "M24": (24, 353, 26, 30, 32, 37.8, 44),
    "M27": (27, 459, 30, 35, 37, 43.1, 50),
    "M30": (30, 561, 33, 38, 40, 48.4, 56),
    "M36": (36, 817, 39, 44, 46, 57.9, 66),
}
CLASSES = {"4.6": (400, 0.6), "5.6": (500, 0.6), "8.8": (800, 0.6), "10.9": (1000, 0.5)}
BETA_W = {"S235": 0.8, "S275": 0.85, "S355": 0.9, "S420": 1.0, "S460": 1.0}
K_S = {"normal": 1, "oversize": 0.85, "short-slot-across": 0.85, "long-slot-across": 0.7}
K_S |= {"short-slot-along": 0.76, "long-slot-along": 0.63}
NET = {"UK": 1.1, "recommended": 1.25}
R3 = sqrt(3)


def bearings(i, t, f_u, e_1, e_2, p_1, p_2, n_1, n_2, d_0, cap=2.5, end_rows=(0,)):
    """F_b_Rd of every bolt, by row and line."""
    d, f_ub = BOLTS[i.bolt][0], CLASSES[i.bolt_class][0]
    grid = []
    for row in range(n_1):
        alpha = min(e_1 / 3 / d_0 if row in end_rows else p_1 / 3 / d_0 - 0.25, f_ub / f_u, 1)
        for line in range(n_2):
            k = min(2.5, 1.4 * p_2 / d_0 - 1.7) if n_2 > 1 else 2.5
            k = min(k, 2.8 * e_2 / d_0 - 1.7) if line in (0, n_2 - 1) else k
            grid.append(min(k * alpha, cap) * f_u * d * t / 1.25)
    return grid


def lap(i, t, f_u, e_1, e_2, p_1, p_2, n_2, d_0, F_v, single=True, factor=1):
    """Two plies that end at opposite ends of the group."""
    shape = (i, t, f_u, e_1, e_2, p_1, p_2, i.n_1, n_2, d_0, 1.5 if single and i.n_1 == 1 else 2.5)
    one, other = bearings(*shape), bearings(*shape, end_rows=(i.n_1 - 1,))
    if F_v < factor * max(one):
        return factor * len(one) * min(one)
    return factor * sum(map(min, one, other))


def plane(i, thread=True, long=True):
    (d, A_s, *_), (f_ub, alpha_v) = BOLTS[i.bolt], CLASSES[i.bolt_class]
    beta = min(1, max(0.75, 1 - ((i.n_1 - 1) * i.p_1 - 15 * d) / 200 / d)) if long else 1
    return beta * (alpha_v * A_s if thread else 0.6 * pi * d * d / 4) * f_ub / 1.25


def block(i, t, f_y, f_u, e_2, p_2, n_2, d_1, d_2, concentric):
    """d_1 and d_2 are the sizes of a hole along and across the force."""
    shear = i.e_1 + (i.n_1 - 1) * i.p_1 - (i.n_1 - 0.5) * d_1
    if not concentric:
        return t * (0.5 * f_u * (e_2 + (n_2 - 1) * p_2 - (n_2 - 0.5) * d_2) / NET[i.annex] + f_y * shear / R3)
    pulled = min(p_2, 2 * e_2) - d_2 if n_2 == 2 else (n_2 - 1) * (p_2 - d_2)
    return t * (f_u * pulled / NET[i.annex] + 2 * f_y * shear / R3)


def chi(slenderness, alpha):
    phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
    return min(1, 1 / (phi + sqrt(phi**2 - slenderness**2)))


def weaker(*parts):
    """f_u and beta_w, from pairs of f_u and grade."""
    f_u, negative = min((f_u, -BETA_W[grade]) for f_u, grade in parts)
    return f_u, -negative


def bolt_group(i, steel):
    d, A_s, normal, oversize, short, d_m, _ = BOLTS[i.bolt]
    f_ub, t_2, n = CLASSES[i.bolt_class][0], i.t_2 or i.t_1, i.n_1 * i.n_2
    f_y, f_u = steel(i.grade, max(i.t_1, t_2))
    t, t_o = min(i.t_1, i.n_s * t_2), min(i.t_1, t_2) if i.n_s == 1 else t_2
    d_0 = oversize if i.hole == "oversize" else normal
    travel = (short if "short" in i.hole else 2.5 * d) - d_0
    x_1, x_2 = travel * ("along" in i.hole), travel * ("across" in i.hole)
    sunk = (i.h_cs or d / 2) * i.countersunk
    F_v = plane(i, i.threads_in_shear) * min(1, 9 * d / (8 * d + 3 * i.t_pack))
    F_t = (0.63 if sunk else 0.9) * f_ub * A_s / 1.25
    B_p = 0.6 * pi * d_m * min(t_o, t_2 - sunk / 2) * f_u / 1.25
    used, factor = i.T_Ed / n / 1.4 / F_t, {"normal": 1, "oversize": 0.8}.get(i.hole, 0.6)
    spacing = (i.e_1 - x_1 / 2, i.e_2 - x_2 / 2, i.p_1 - x_1, i.p_2 - x_2, i.n_2, d_0)
    V_b = lap(i, min(i.t_1, i.n_s * (t_2 - sunk / 2)), f_u, *spacing, i.n_s * F_v * (1 - used), i.n_s == 1, factor)
    found = {"F_v_Rd": F_v, "F_t_Rd": F_t, "B_p_Rd": B_p, "V_b_Rd": V_b, "V_Rd": min(V_b, n * i.n_s * F_v)}
    ratios = [i.V_Ed / found["V_Rd"], i.T_Ed / n / min(F_t, B_p), i.V_Ed / (n * i.n_s * F_v) + used]
    if i.category != "bearing":
        V, T, gamma = (i.V_Ed, i.T_Ed, 1.25) if i.category == "slip-uls" else (i.V_Ed_ser, i.T_Ed_ser, 1.1)
        found["V_s_Rd"] = K_S[i.hole] * i.n_s * i.mu * (n * 0.7 * f_ub * A_s - 0.8 * T) / gamma
        ratios.append(V / found["V_s_Rd"])
    d_1, d_2 = (d_0 + x + sunk**2 / t_2 for x in (x_1, x_2))
    if i.tearing == "concentric":
        b = 2 * i.e_2 + (i.n_2 - 1) * i.p_2
        stress = min(0.9 * f_u / NET[i.annex], f_y if i.category == "slip-uls" else inf)
        found["N_t_Rd"] = t * min(b * f_y, (b - i.n_2 * d_2) * stress)
    if i.tearing == "eccentric" or (i.tearing == "concentric" and i.n_2 > 1):
        found["V_eff_Rd"] = block(i, t, f_y, f_u, i.e_2, i.p_2, i.n_2, d_1, d_2, i.tearing == "concentric")
    ratios += [i.V_Ed / found[name] for name in ("N_t_Rd", "V_eff_Rd") if name in found]
    pitch = max(i.p_1 * (i.n_1 > 1), i.p_2 * (i.n_2 > 1))
    found["spacing_ok"] = pitch <= min(14 * t_o, 200) and (not i.exposed or max(i.e_1, i.e_2) <= 4 * t_o + 40)
    return found, ratios


def fillet_weld(i, steel):
    f_y, f_u = steel(i.grade, i.t)
    a, ratios = i.a or 0.7 * i.s, []
    if i.weld != "fillet":
        sigma = i.F_T_Ed / (i.t * i.L) + i.M_Ed / (i.t * i.L**2 / 6)
        ratios.append(hypot(sigma, R3 * i.F_L_Ed / (i.t * i.L)) / f_y)
    if i.weld == "full-butt" or (i.weld == "t-butt" and 2 * a >= i.t and i.c_nom <= min(3, i.t / 5)):
        return {}, ratios
    runs, length = 2 if i.weld == "t-butt" else i.n_w, i.L - {"throat": 2 * a, "leg": 2 * a / 0.7, "none": 0}[i.ends]
    L_j = i.L * (i.weld == "fillet") if i.L_j is None else i.L_j
    strength = min(1, 1.2 - 0.2 * L_j / 150 / a) * f_u / 1.25
    F_w = strength * a / R3 / BETA_W[i.grade]
    P_L, P_T = i.F_L_Ed / runs / length, (i.F_T_Ed + 6 * i.M_Ed / length) / runs / length
    found = {"F_w_Rd": F_w, "F_L_Rd": runs * length * F_w}
    if i.method == "simplified":
        return found, [*ratios, hypot(P_L, P_T) / F_w]
    K, normal = sqrt(3 / (1 + 2 * cos(radians(i.theta)) ** 2)), sin(radians(i.theta)) / (0.9 * strength * a)
    found |= {"F_w_Ed": hypot(P_L, P_T / K), "F_w_T_Rd": 1 / max(1 / (K * F_w), normal)}
    return found, [*ratios, found["F_w_Ed"] / F_w, P_T * normal]


def t_stub(l_1, l_2, t, f_u, m, n, e_w, bolts):
    M = t * t * f_u / 4 / 1.1
    return min((8 * n - 2 * e_w) * l_1 * M / (2 * m * n - e_w * (m + n)), (2 * l_2 * M + n * bolts) / (m + n))


def end_plate(i, steel):
    b, c, t, n, net = i.section, i.column, i.t_p, 2 * i.n_1, NET[i.annex]
    (d, A_s, d_0, *_, d_w), f_ub = BOLTS[i.bolt], CLASSES[i.bolt_class][0]
    (f_y, f_u), (f_yc, f_uc) = steel(i.grade, b.t_f), steel(i.grade_c or i.grade, c.t_f)
    f_yp, f_up = steel(i.grade_p, t)
    f_uw, beta_w = weaker((f_u, i.grade), (f_up, i.grade_p))
    h, e_c, F_v = 2 * i.e_1 + (i.n_1 - 1) * i.p_1, (c.b - i.p_3) / 2, 0.8 * plane(i, long=False)
    plate = bearings(i, t, f_up, i.e_1, i.e_2, i.p_1, i.p_3, i.n_1, 2, d_0)
    flange = bearings(i, c.t_f, f_uc, 0, e_c, i.p_1, i.p_3, i.n_1, 2, d_0, end_rows=())
    k = 0.5 if h < 1.36 * i.p_3 else 1
    V = {
        1: n * F_v,
        2: sum(map(min, plate, flange)) if F_v >= max(plate) else n * min(plate),
        3: sum(flange),
        4: 2 * h * t * f_yp / 1.27 / R3,
        5: 2 * t * (h - i.n_1 * d_0) * f_up / R3 / net,
        6: 2 * t * (k * f_up * (i.e_2 - d_0 / 2) / net + f_yp * (h - i.e_1 - (i.n_1 - 0.5) * d_0) / R3),
        8: 0.9 * h * b.t_w * f_y / R3,
        9: 2 * i.a * h * f_uw / R3 / beta_w / 1.25,
    } | ({7: 4 * t * h * h / 6 * f_yp / (i.p_3 - b.t_w)} if k < 1 else {})
    bolts, leg = n * 0.9 * f_ub * A_s / 1.1, i.a * sqrt(2)
    m_p, m_c = (i.p_3 - b.t_w) / 2 - 0.8 * leg, (i.p_3 - c.t_w) / 2 - 0.8 * c.r
    x = i.p_3 - b.t_w - 2 * leg + d_0 if i.t_stub == "limited" else min(2 * pi * m_p, 4 * m_p + 1.25 * i.e_2)
    l_p, y = min(2 * i.e_1, x) + (i.n_1 - 1) * min(i.p_1, x), 4 * m_c + 1.25 * e_c
    l_nc = y + (i.n_1 - 1) * min(y, i.p_1)
    l_cp = 2 * pi * m_c + (i.n_1 - 1) * min(2 * pi * m_c, 2 * i.p_1)
    N = {
        1: bolts,
        2: t_stub(l_p, l_p, t, f_up, m_p, min(i.e_2, e_c, 1.25 * m_p), d_w / 4, bolts),
        3: t_stub(min(l_nc, l_cp), l_nc, c.t_f, f_uc, m_c, min(i.e_2, e_c, 1.25 * m_c), d_w / 4, bolts),
        4: b.t_w * h * f_u / 1.1,
        5: leg * h * f_uw / beta_w / 1.1,
    }
    found = {f"V_Rd_{key}": value for key, value in V.items()} | {f"N_Rd_u_{key}": value for key, value in N.items()}
    found |= {
        "V_Rd": min(V.values()),
        "N_Rd_u": min(N.values()),
        "spacing_ok": i.p_1 <= min(14 * t, 14 * c.t_f, 200),
        "depth_ok": h >= 0.6 * b.h,
        "ductile": min(t * sqrt(f_yp), c.t_f * sqrt(f_yc)) <= d / 2.8 * sqrt(f_ub),
        "weld_ok": i.a >= b.t_w * f_y * beta_w * 1.25 / R3 / f_uw,
    }
    return found, [i.V_Ed / found["V_Rd"], i.T_Ed / found["N_Rd_u"]]


def bracing_chs(i, steel):
    s, t_p, d_0, net = i.section, i.t_p, BOLTS[i.bolt][2], NET[i.annex]
    (f_y, f_u), (f_yp, f_up) = steel(i.grade, s.t, hollow=True), steel(i.grade_p, t_p)
    L = hypot(i.L_h, i.L_v)
    N_c, N_t = (i.H_Ed * L / i.L_h if given is None else given for given in (i.N_c_Ed, i.N_t_Ed))
    f_uw, beta_w = weaker((f_u, i.grade), (f_up, i.grade_p))
    a, b_p = 0.7 * i.s, 2 * i.e_2 + (i.n_2 - 1) * i.p_2
    length, F_v = i.L_w - {"throat": 2 * a, "leg": 2 * i.s, "none": 0}[i.ends], plane(i)
    both = {
        "V_v_Rd": i.n_1 * i.n_2 * F_v,
        "V_b_Rd": lap(i, t_p, f_up, i.e_1, i.e_2, i.p_1, i.p_2, i.n_2, d_0, F_v),
        "N_w_Rd": 4 * length * min(1, 1.2 - i.L_w / 750 / a) * a * f_uw / R3 / beta_w / 1.25,
        "V_wall_Rd": 3.6 * i.L_w * s.t * f_y / R3,
        "N_pl_p_Rd": min(b_p, s.d + 2 * i.L_w * tan(pi / 6)) * t_p * f_yp,
    }
    pulled = {
        "N_u_Rd": 0.9 * (s.A - 2 * s.t * (t_p + 2)) * f_u / net,
        "N_u_p_Rd": 0.9 * t_p * (b_p - i.n_2 * d_0) * f_up / net,
    } | ({"V_eff_Rd": block(i, t_p, f_yp, f_up, i.e_2, i.p_2, i.n_2, d_0, d_0, True)} if i.n_2 > 1 else {})
    found = both | pulled | {"N_j_Rd": min((both | pulled).values())}
    found["spacing_ok"] = max(i.p_1, i.p_2 * (i.n_2 > 1)) <= min(14 * t_p, 200)
    ratios = [max(N_c, N_t) / min(*both.values(), s.A * f_y), N_t / min(pulled.values())]
    if N_c:
        alpha = 0.49 if s.family == "CFCHS" else 0.13 if i.grade == "S460" else 0.21
        found["N_b_Rd"] = chi((i.L_cr or L) / s.i_z / pi / sqrt(210e3 / f_y), alpha) * s.A * f_y
        ratios.append(N_c / found["N_b_Rd"])
    if N_c and not i.stiffened:
        l_p = i.l_p or 2 * i.e_1 + (i.n_1 - 1) * i.p_1 + 100
        plate = both["N_pl_p_Rd"] / (1 / chi(1.2 * l_p * sqrt(12) / t_p / pi / sqrt(210e3 / f_yp), 0.49) + 4)
        found["N_lap_Rd"] = min(plate, 1 / (1 / found["N_b_Rd"] + t_p / s.W_el_y / f_y))
        ratios.append(N_c / found["N_lap_Rd"])
    return found, ratios


def angle_critical_force(s, L):
    """The least N at which the stiffness matrix in the axes of the legs stops being positive, by bisection."""
    y, z, k = s.c_z - s.t / 2, s.c_y - s.t / 2, pi**2 * 210e3 / L**2
    I_yz = -sqrt(max(s.I_y * s.I_z - s.I_u * s.I_v, 0))
    equal = s.h == s.b  # then twist couples only with bending about u-u, and v-v is a mode of its own
    low, high = 0, k * (s.I_u if equal else s.I_v)
    for _ in range(70):
        N = (low + high) / 2
        a, b, c = k * s.I_z - N, k * s.I_y - N, k * I_yz
        twist = 81e3 * s.I_T + k * s.I_w - N * ((s.I_y + s.I_z) / s.A + y * y + z * z)
        if equal:
            stable = twist * (k * s.I_u - N) > N * N * (y * y + z * z)
        else:
            stable = twist * (a * b - c * c) > N * N * (b * z * z + a * y * y + 2 * c * y * z)
        low, high = (N, high) if stable else (low, N)
    return low


def bracing_angle(i, steel):
    s, d_0, N = i.section, BOLTS[i.bolt][2], max(i.N_t_Ed, i.N_c_Ed)
    (f_y, f_u), (_, f_up) = steel(i.grade, s.t), steel(i.grade_p, i.t_p)
    e_2, F_v = i.e_2 or (s.h if i.leg == "long" else s.b) / 2, plane(i)
    on = [lap(i, t, f, i.e_1, e_2, i.p_1, 0, 1, d_0, F_v) for t, f in ((s.t, f_u), (i.t_p, f_up))]
    found = {"V_b_Rd": on[0], "V_b_p_Rd": on[1], "N_j_Rd": min(*on, i.n_1 * F_v)}
    if i.n_1 == 1:
        area = (2 * e_2 - d_0) * s.t
    else:
        least = 0.4 if i.n_1 == 2 else 0.5
        beta = min(0.7, max(least, least + (0.7 - least) * (i.p_1 - 2.5 * d_0) / (2.5 * d_0)))
        area = beta * (s.A - d_0 * s.t - (s.h - s.b) * s.t * (i.leg == "short"))
        found["V_eff_Rd"] = block(i, s.t, f_y, f_u, e_2, 0, 1, d_0, d_0, False)
    found["N_u_Rd"] = area * f_u / NET[i.annex]
    found["N_t_Rd"] = min(s.A * f_y, found["N_u_Rd"], found.get("V_eff_Rd", found["N_u_Rd"]))
    found["spacing_ok"] = i.n_1 == 1 or i.p_1 <= min(14 * s.t, 14 * i.t_p, 200)
    welds, theta = 2 * i.a * f_up / R3 / BETA_W[i.grade_p] / 1.25, radians(i.theta)
    ratios = [N / found["N_j_Rd"], i.N_t_Ed / found["N_t_Rd"]]
    ratios += [N * cos(theta) / welds / i.L_w_h, N * sin(theta) / welds / i.L_w_v]
    if i.N_c_Ed:
        epsilon, A = sqrt(235 / f_y), s.A
        plate = s.h / s.t / (28.4 * epsilon * sqrt(0.43))
        if (s.h / s.t > 15 * epsilon or (s.h + s.b) / s.t > 23 * epsilon) and plate > 0.748:
            A -= (1 - min(1, (plate - 0.188) / plate**2)) * (s.h + s.b) * s.t
        bent = 0.7 * i.L * sqrt(A / s.A) / pi / sqrt(210e3 / f_y)
        found["lambda_T"] = sqrt(A * f_y / angle_critical_force(s, i.L))
        found["lambda_eff"] = max(0.35 + bent / s.i_v, 0.5 + bent / min(s.i_y, s.i_z), found["lambda_T"])
        found["chi"] = chi(found["lambda_eff"], 0.34)
        found["N_b_Rd"] = found["chi"] * A * f_y
        ratios.append(i.N_c_Ed / found["N_b_Rd"])
    return found, ratios
